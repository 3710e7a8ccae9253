#include "language/syntax/output_template.hpp"

#include <boost/spirit/home/x3.hpp>

#include "base/error.hpp"

namespace bezpost {

namespace {

const char* internal_for(char escape) {
  switch (escape) {
    case 'j': return "jobname";
    case 'c': return "charcode";
    case 'o': return "outputformat";
    case 'y': return "year";
    case 'm': return "month";
    case 'd': return "day";
    case 'H': return "hour";
    case 'M': return "minute";
    default: return nullptr;
  }
}

}  // namespace

std::vector<TemplatePiece> parse_output_template(std::string_view text) {
  namespace x3 = boost::spirit::x3;
  std::vector<TemplatePiece> pieces;
  unsigned width = 0;

  const auto matched = [](auto& context) {
    return std::string(_attr(context).begin(), _attr(context).end());
  };
  const auto add_literal = [&](auto& context) { pieces.push_back({matched(context)}); };
  const auto set_width = [&](auto& context) { width = _attr(context); };
  const auto add_named = [&](auto& context) { pieces.push_back({matched(context), true}); };
  const auto add_short = [&](auto& context) {
    const char* name = internal_for(_attr(context));
    if (name != nullptr) pieces.push_back({name, true, true, width});
    _pass(context) = name != nullptr;
  };

  const auto digits = x3::uint_parser<unsigned, 10, 1, 2>{}[set_width] | x3::attr(0U)[set_width];
  const auto named = '{' >> x3::raw[+~x3::char_('}')][add_named] >> '}';
  const auto escape =
      '%' >> (x3::raw['%'][add_literal] | (digits >> (named | x3::char_[add_short])));
  const auto literal = x3::raw[+~x3::char_('%')][add_literal];

  const char* next = text.data();
  const char* const end = next + text.size();
  x3::parse(next, end, *(literal | escape));
  if (next != end) {
    throw Error("`outputtemplate` has an unknown escape at \"" + std::string(next, end) + '"',
                "the escapes are %j %c %o %y %m %d %H %M %% and %{internal}");
  }
  return pieces;
}

}  // namespace bezpost
