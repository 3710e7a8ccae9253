// Splits TeX source into characters, spaces and commands, and matches its braces.
#include <boost/spirit/home/x3.hpp>

#include "base/error.hpp"
#include "base/utf8.hpp"
#include "text/builtin/source/tex_syntax.hpp"

namespace bezpost::builtin {

namespace {

class TreeBuilder {
 public:
  explicit TreeBuilder(bool is_preamble) : is_preamble_(is_preamble) {}

  void add(TexNode node) {
    if (node.is_command("makeatletter")) is_at_a_letter_ = true;
    if (node.is_command("makeatother") || node.is_command("endgroup")) is_at_a_letter_ = false;
    open_.back().children.push_back(std::move(node));
  }

  /// Whether `@` may be part of a command's name.
  bool is_at_a_letter() const { return is_at_a_letter_; }

  void open_group() {
    constexpr std::size_t deepest = 60;
    if (open_.size() > deepest) throw Error("the label's braces are nested too deeply");
    open_.push_back({TexNode::Kind::group});
  }

  void close_group() {
    if (open_.size() == 1 && !is_preamble_) throw Error("the label has a stray `}`");
    if (open_.size() == 1) return;
    TexNode closed = std::move(open_.back());
    open_.pop_back();
    add(std::move(closed));
  }

  TexList finish() {
    while (open_.size() > 1) {
      if (!is_preamble_) throw Error("the label has an unclosed `{`");
      open_.back().is_open = true;
      close_group();
    }
    return std::move(open_.front().children);
  }

 private:
  bool is_preamble_;
  bool is_at_a_letter_ = false;
  TexList open_{{TexNode::Kind::group}};  // The groups that are open, the whole text first.
};

namespace grammar {

namespace x3 = boost::spirit::x3;

template <TexNode::Kind kind>
constexpr auto add = [](auto& context) {
  x3::get<TreeBuilder>(context).add({kind, {_attr(context).begin(), _attr(context).end()}});
};
constexpr auto add_command = add<TexNode::Kind::command>;
constexpr auto add_par = [](auto& context) {
  x3::get<TreeBuilder>(context).add({TexNode::Kind::command, "par"});
};
constexpr auto add_control_space = [](auto& context) {
  x3::get<TreeBuilder>(context).add({TexNode::Kind::command, " "});
};
constexpr auto if_at_is_a_letter = [](auto& context) {
  _pass(context) = x3::get<TreeBuilder>(context).is_at_a_letter();
};
constexpr auto open = [](auto& context) { x3::get<TreeBuilder>(context).open_group(); };
constexpr auto close = [](auto& context) { x3::get<TreeBuilder>(context).close_group(); };

constexpr auto letter = x3::char_('a', 'z') | x3::char_('A', 'Z');
constexpr auto character = ~x3::lit('\0') >> *x3::char_('\x80', '\xBF');
constexpr auto blank = x3::lit(' ') | '\t' | '\r';
// A line's end takes the next line's indentation with it, and empty lines end a paragraph.
const auto line_end = '\n' >> *blank >> -(+('\n' >> *blank))[add_par];
const auto blanks = *blank >> -line_end;
const auto space = (&(blank | '\n') >> x3::raw[x3::eps][add<TexNode::Kind::space>]) >> blanks;
const auto comment = '%' >> *~x3::lit('\n') >> -line_end;
const auto command = '\\' >> ((x3::raw[+(letter | x3::lit('@')[if_at_is_a_letter])][add_command] >>
                               blanks) |
                              ((&(blank | '\n'))[add_control_space] >> blanks) |
                              x3::raw[character][add_command] | x3::eoi);
const auto item = x3::omit[comment | space | command | x3::lit('{')[open] | x3::lit('}')[close] |
                           x3::raw[character][add<TexNode::Kind::character>]];

}  // namespace grammar

/// Reads `\verb|...|` as typewriter text in which no character is special.
void read_verbatim(std::string_view& source, TreeBuilder& tree) {
  const std::size_t end = source.find(source.front(), 1);
  if (end == std::string_view::npos) throw Error("the label has an unclosed `\\verb`");
  tree.open_group();
  tree.add({TexNode::Kind::command, "tt"});
  for (const char32_t code : from_utf8(source.substr(1, end - 1))) {
    tree.add({TexNode::Kind::command, "symbol"});
    tree.open_group();
    for (const char digit : std::to_string(code)) tree.add({TexNode::Kind::character, {digit}});
    tree.close_group();
  }
  tree.close_group();
  source.remove_prefix(end + 1);
}

}  // namespace

TexList parse_tex(std::string_view source, bool is_preamble) {
  namespace x3 = grammar::x3;
  TreeBuilder tree(is_preamble);
  const auto verb = "\\verb" >> &(x3::char_ - grammar::letter - '*');
  while (!source.empty()) {
    const char* next = source.data();
    const char* const end = next + source.size();
    const bool is_verbatim = x3::parse(next, end, verb);
    if (!is_verbatim && !x3::parse(next, end, x3::with<TreeBuilder>(tree)[grammar::item]))
      throw Error("the label has a null character");
    source = {next, end};
    if (is_verbatim) read_verbatim(source, tree);
  }
  return tree.finish();
}

}  // namespace bezpost::builtin
