#include "text/tex/tex_document.hpp"

#include <algorithm>
#include <cstdio>

#include "base/scanning.hpp"
#include "text/tex/tex_choice.hpp"

namespace bezpost {

namespace {

/// The commands of TeX, pdfTeX and LaTeX that differ between two runs on one day.
constexpr std::string_view clock_commands[] = {"time",
                                               "pdfcreationdate",
                                               "pdfelapsedtime",
                                               "pdfrandomseed",
                                               "pdfuniformdeviate",
                                               "pdfnormaldeviate",
                                               "tex_time:D",
                                               "tex_creationdate:D",
                                               "tex_pdfcreationdate:D",
                                               "tex_elapsedtime:D",
                                               "tex_randomseed:D",
                                               "tex_uniformdeviate:D",
                                               "tex_normaldeviate:D",
                                               "c_sys_minute_int",
                                               "c_sys_hour_int",
                                               "c_sys_timestamp_str",
                                               "pdfprimitive",
                                               "tex_primitive:D"};

/// Makes the named command, if it exists, stand for one that does not. The group keeps `\csname`
/// from defining a name that it only looks up.
constexpr std::string_view watch_macro =
    R"(\def\bezpostwatch#1{\begingroup\expandafter\expandafter\expandafter\endgroup)"
    R"(\expandafter\ifx\csname#1\endcsname\relax\else)"
    R"(\expandafter\def\csname#1\endcsname{\bezpostclockalarm}\fi}%)"
    "\n";

/// The file's own bytes, so that `inputenc` reads what it expects.
std::string_view bytes_of(const TexBlock& block) {
  return trimmed(block.undecoded.empty() ? block.text : block.undecoded);
}

std::string log_line(std::string_view text) {
  return std::string("\\immediate\\write-1{").append(label_marker).append(text).append("}%\n");
}

}  // namespace

std::string document_opening(std::span<const TexBlock> blocks, bool watched) {
  std::string text = std::string(format_line(blocks)) + "\n";
  if (!watched) return text;
  text += watch_macro;
  for (const std::string_view name : clock_commands)
    text.append("\\bezpostwatch{").append(name).append("}%\n");
  return text;
}

std::string label_page(const TexBlock& label, std::size_t number, std::string_view trailer) {
  std::string text = "\\shipout\\hbox{\\setbox0=\\hbox{%\n";
  text.append(bytes_of(label)).append("%\n}\\special{").append(label_marker);
  text.append(std::to_string(number))
      .append(" \\number\\wd0 \\space\\number\\ht0 \\space\\number\\dp0}");
  text.append("\\box0\\special{").append(label_marker).append("done}").append(trailer);
  return text + "}%\n";
}

std::string document_body(std::span<const TexBlock> blocks) {
  std::string text;
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i].verbatim) {
      text.append(bytes_of(blocks[i])).push_back('\n');
    } else {
      text.append(log_line(std::to_string(i)))
          .append(label_page(blocks[i], i))
          .append(log_line("done"));
    }
  }
  return text;
}

std::map<std::size_t, SetLabel> labels_in(std::vector<DviPage> pages) {
  std::map<std::size_t, SetLabel> labels;
  for (DviPage& page : pages) {
    const auto is_marker = [](const DviSpecial& one) { return one.text.starts_with(label_marker); };
    const auto start = std::find_if(page.specials.begin(), page.specials.end(), is_marker);
    std::size_t number = 0;
    long width = 0, height = 0, depth = 0;
    if (start == page.specials.end() ||
        std::sscanf(start->text.c_str() + label_marker.size(), "%9zu %12ld %12ld %12ld", &number,
                    &width, &height, &depth) != 4) {
      continue;
    }
    for (DviMark& mark : page.marks) mark.at = mark.at - start->at;
    const auto bp = [&](long length) { return static_cast<double>(length) * page.unit; };
    const auto next = std::next(start);
    labels[number] = {{bp(width), bp(height), bp(depth)},
                      std::move(page.marks),
                      next == page.specials.end() || is_marker(*next) ? "" : next->text};
  }
  return labels;
}

}  // namespace bezpost
