#include "text/tex/tex_log.hpp"

#include <algorithm>
#include <charconv>

#include "base/scanning.hpp"
#include "base/utf8.hpp"
#include "text/tex/tex_document.hpp"

namespace bezpost {

namespace {

/// TeX deals in bytes, and may print half a character.
std::string printable(std::string_view bytes) { return to_utf8(from_utf8(bytes)); }

/// `rest` follows the first line of an error.
std::string context_in(std::string_view rest) {
  const std::string_view line = take_line(rest);
  return printable(line.starts_with("l.") ? line.substr(line.find(' ') + 1) : line);
}

}  // namespace

TexLog::TexLog(std::string_view text, std::size_t blocks) {
  constexpr std::string_view lost = "Missing character: There is no ";
  std::size_t current = 0;
  bool inside_label = false;
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (line.starts_with(label_marker)) {
      line.remove_prefix(label_marker.size());
      inside_label = std::from_chars(line.begin(), line.end(), current).ec == std::errc{};
      if (!inside_label) ++current;
    } else if (line.starts_with("! ")) {
      const TexError error{printable(line.substr(2)), context_in(text)};
      if (inside_label) errors.emplace(current, error);
      for (std::size_t i = current; !inside_label && i < blocks; ++i)
        errors.emplace(i, TexError{"in `verbatimtex`: " + error.message, error.context});
    } else if (inside_label && line.starts_with(lost) && !line.ends_with("nullfont!")) {
      // Packages select `\nullfont` in order to lose stray characters.
      lost_characters.emplace(current,
                              printable(line.substr(lost.size(), line.size() - lost.size() - 1)));
    } else if (line.starts_with("LaTeX2e <")) {
      is_latex = true;
    }
  }
}

}  // namespace bezpost
