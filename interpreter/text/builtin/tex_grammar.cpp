#include <boost/spirit/home/x3.hpp>

#include "base/error.hpp"
#include "text/builtin/tex_syntax.hpp"

namespace bezpost {

namespace {

namespace x3 = boost::spirit::x3;
using Kind = TexNode::Kind;

/// The nodes that are open, the whole label first.
struct Tree {
  static constexpr std::size_t deepest = 60;
  TexList open{{Kind::group}};
};

template <Kind kind>
constexpr auto add = [](auto& context) {
  x3::get<Tree>(context).open.back().children.push_back(
      {kind, {_attr(context).begin(), _attr(context).end()}});
};

template <Kind kind>
constexpr auto open = [](auto& context) {
  TexList& nodes = x3::get<Tree>(context).open;
  if (nodes.size() > Tree::deepest) throw Error("the label's braces are nested too deeply");
  nodes.push_back({kind});
};

constexpr auto close = [](auto& context) {
  TexList& nodes = x3::get<Tree>(context).open;
  TexNode closed = std::move(nodes.back());
  nodes.pop_back();
  nodes.back().children.push_back(std::move(closed));
};

// There is no other way to read an unclosed group, so there is no point in backtracking.
constexpr auto unclosed = [](auto& /*context*/) {
  throw Error("the label has an unclosed `{` or `$`");
};

const x3::rule<class Item> item = "item";
const x3::rule<class Formula> formula = "formula";

constexpr auto letter = x3::char_('a', 'z') | x3::char_('A', 'Z');
constexpr auto blank = x3::lit(' ') | '\t' | '\n';
constexpr auto character = ~x3::lit('\0') >> *x3::char_('\x80', '\xBF');
constexpr auto comment = '%' >> *~x3::lit('\n') >> *blank;
const auto command = '\\' >> ((x3::raw[+letter][add<Kind::command>] >> *blank) |
                              x3::raw[character][add<Kind::command>]);
const auto group = x3::lit('{')[open<Kind::group>] >> *(formula | item) >>
                   (x3::lit('}')[close] | x3::eps[unclosed]);

const auto item_def =
    x3::omit[comment | x3::raw[+blank][add<Kind::space>] | (!x3::lit("\\)") >> command) | group |
             (!(x3::lit('}') | '$' | '\\') >> x3::raw[character][add<Kind::character>])];
const auto formula_def = (x3::lit('$') | "\\(")[open<Kind::math>] >> *item >>
                         ((x3::lit('$') | "\\)")[close] | x3::eps[unclosed]);

BOOST_SPIRIT_DEFINE(item, formula)

}  // namespace

TexList parse_tex(std::string_view source) {
  Tree tree;
  const char* next = source.data();
  const char* const end = next + source.size();
  x3::parse(next, end, x3::with<Tree>(tree)[*(formula | item)]);
  if (next != end && std::string_view(next, end) != "\\") {
    throw Error("the label has a stray `" + std::string(1, *next) + '`');
  }
  return std::move(tree.open.front().children);
}

}  // namespace bezpost
