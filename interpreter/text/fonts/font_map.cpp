#include "text/fonts/font_map.hpp"

#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <charconv>
#include <cmath>
#include <cstring>

#include "base/error.hpp"

namespace bezpost {

namespace {

namespace x3 = boost::spirit::x3;
using x3::lit;

const auto matched = [](auto& context) {
  return std::string(_attr(context).begin(), _attr(context).end());
};
const auto blank = lit(' ') | '\t' | '\r' | '\n' | '\f';
const auto any = ~x3::lit('\0');

}  // namespace

std::optional<FontMapEntry> parse_font_map_line(std::string_view line) {
  FontMapEntry entry;
  double operand = 0;
  const auto take_name = [&](auto& context) {
    const std::string name = matched(context);
    if (entry.tex_name.empty()) {
      entry.tex_name = name;
    } else if (entry.postscript_name.empty() &&
               name.find_first_not_of("0123456789") != std::string::npos) {
      entry.postscript_name = name;
    }
  };
  const auto take_file = [&](auto& context) {
    const std::string file = matched(context);
    (file.ends_with(".enc") ? entry.encoding_file : entry.font_file) = file;
  };
  const auto take_code = [&](auto& context) {
    const std::string code = matched(context);
    const bool is_sane = std::abs(operand) <= 100;
    if (code == "SlantFont" && is_sane) entry.slant = operand;
    if (code == "ExtendFont" && is_sane && operand != 0) entry.extend = operand;
    std::from_chars(code.data(), code.data() + code.size(), operand);
  };

  const auto word = x3::raw[+(any - blank - '"' - '<')];
  const auto file = '<' >> -(lit('<') | '[') >> *blank >> word[take_file];
  const auto code = '"' >> *(blank | word[take_code]) >> '"';
  const auto comment = lit('%') | '#' | '*' | ';';

  const char* next = line.data();
  const char* const end = next + line.size();
  x3::parse(next, end, *blank >> !comment >> *(blank | file | code | word[take_name]));
  if (next != end || entry.tex_name.empty()) return std::nullopt;
  if (entry.postscript_name.empty()) entry.postscript_name = entry.tex_name;
  return entry;
}

std::optional<FontMapEntry> find_in_font_map(std::string_view map, std::string_view tex_name) {
  if (tex_name.empty() || map.empty()) return std::nullopt;
  // On a long text, `memmem` is many times as fast as `find`.
  while (const void* found = memmem(map.data(), map.size(), tex_name.data(), tex_name.size())) {
    const std::size_t at = static_cast<const char*>(found) - map.data();
    const std::size_t line_end = std::min(map.find('\n', at), map.size());
    if (at == 0 || map[at - 1] == '\n') {
      auto entry = parse_font_map_line(map.substr(at, line_end - at));
      if (entry && entry->tex_name == tex_name) return entry;
    }
    if (line_end == map.size()) break;
    map.remove_prefix(line_end + 1);
  }
  return std::nullopt;
}

Encoding parse_encoding(std::string_view text) {
  Encoding encoding;
  const auto set_name = [&](auto& context) { encoding.name = matched(context); };
  const auto add_glyph = [&](auto& context) { encoding.glyphs.push_back(matched(context)); };

  const auto gap = *(blank | ('%' >> *(any - '\n' - '\r')));
  const auto name = '/' >> x3::raw[+(any - blank - '/' - '[' - ']' - '%' - '(' - '{' - '<')];
  const char* next = text.data();
  const bool parsed =
      x3::parse(next, next + text.size(),
                gap >> name[set_name] >> gap >> '[' >> gap >> *(name[add_glyph] >> gap) >> ']');
  if (!parsed || encoding.glyphs.size() != 256) {
    throw Error("an encoding file is damaged: it does not list 256 glyphs");
  }
  return encoding;
}

}  // namespace bezpost
