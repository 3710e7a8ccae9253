#include "text/tex/tex_session.hpp"

#include <algorithm>

#include "base/scanning.hpp"
#include "text/fonts/byte_reader.hpp"
#include "text/tex/tex_document.hpp"
#include "text/tex/tex_log.hpp"

namespace bezpost {

namespace {

constexpr std::string_view state_opening = "[bezpost-state";
constexpr std::string_view state_closing = "bezpost-ready]";
constexpr std::string_view padding_opening = "bezpost-padding";

/// Follows the preamble. `\bezpoststate` prints what no trace shows: the open groups and
/// conditions, and the boxes that the preamble has filled. `\bezpostpadding` is longer than TeX's
/// buffer and the C library's together, so a page is on disk up to that special once it has been
/// shipped.
constexpr std::string_view session_macros = R"(\nonstopmode\begingroup
\gdef\bezpostpadding{xxxxxxxxxx}\count0=0
\def\next{\ifnum\count0<10 \advance\count0 1
  \xdef\bezpostpadding{\bezpostpadding\bezpostpadding}\expandafter\next\fi}\next
\gdef\bezpostboxes{}\count0=0
\def\next{\ifvoid\count0 \else\xdef\bezpostboxes{\unexpanded\expandafter{\bezpostboxes}%
  \noexpand\bezpostbox{\the\count0}}\fi\advance\count0 1 \ifnum\count0<32768 \expandafter\next\fi}\next
\gdef\bezpostbox#1{\ifvoid#1 v\fi\the\wd#1 \the\ht#1 \the\dp#1 }%
\gdef\bezpoststate{\message{[bezpost-state \the\currentgrouplevel/\the\currentiflevel/%
  \bezpostboxes bezpost-ready]}}%
\endgroup\input /dev/stdin
)";

/// Whether a command changes something for good without an assignment that TeX calls global, or
/// could hide that it does. Each of these names stands for all that begin with it.
bool is_lasting(std::string_view command) {
  static constexpr std::string_view names[] = {
      // Of fonts.
      "fontdimen", "hyphenchar", "skewchar", "lpcode", "rpcode", "efcode", "tagcode", "knb", "knac",
      "stbscode", "shbscode", "letterspacefont",
      // Of files.
      "open", "close", "read", "write", "immediate", "input", "endinput",
      // Of the run as a whole.
      "hyphenation", "patterns", "batchmode", "nonstopmode", "scrollmode", "errorstopmode",
      "interactionmode", "deadcycles", "insertpenalties", "prevgraf", "page", "mag", "vsplit",
      "shipout", "tracing", "pdf"};
  return std::any_of(std::begin(names), std::end(names),
                     [&](std::string_view name) { return command.starts_with(name); });
}

/// A command is traced as `{\name}`, or as `{math mode: \name}` where the mode has changed.
bool leaves_no_mark(std::string_view trace) {
  if (trace.find("{globally ") != std::string_view::npos ||
      trace.find("Missing character") != std::string_view::npos ||
      trace.find("{changing \\escapechar") != std::string_view::npos) {
    return false;
  }
  std::vector<std::string_view> lasting;
  while (!trace.empty()) {
    std::string_view line = take_line(trace);
    if (!line.starts_with('{')) continue;
    const std::size_t mode = line.find(" mode: ");
    line.remove_prefix(mode == std::string_view::npos ? 1 : line.find(": ", mode) + 2);
    if (line.starts_with('\\') && is_lasting(line.substr(1))) lasting.push_back(line);
  }
  return lasting == std::vector<std::string_view>{"\\shipout}"};
}

std::string session_document(std::span<const TexBlock> blocks) {
  return document_opening(blocks, true)
      .append(document_body(blocks.first(blocks.size() - 1)))
      .append(session_macros);
}

TexCommand halting_on_error(TexCommand command) {
  command.emplace_back("-halt-on-error");
  return command;
}

}  // namespace

TexSession::TexSession(TexCommand command, std::span<const TexBlock> blocks,
                       const ReadLimits& limits)
    : tex_(halting_on_error(std::move(command)), session_document(blocks), limits) {}

std::optional<std::string> TexSession::ask(const std::string& commands,
                                           std::chrono::seconds patience) {
  auto answer = tex_.process().ask(commands + "\\bezpoststate%\n", state_closing, patience);
  const std::size_t start = answer ? answer->rfind(state_opening) : std::string::npos;
  if (start == std::string::npos) return std::nullopt;
  if (first_state_.empty()) first_state_ = answer->substr(start);
  return answer->ends_with(first_state_) ? answer : std::nullopt;
}

std::optional<std::string> TexSession::set(std::span<const TexBlock> blocks, DviFonts& fonts) {
  // A label that is not closed leaves TeX waiting for more. To give up early costs only time.
  constexpr std::chrono::seconds for_the_preamble(10), for_a_label(2);
  if (labels_set_ == 0 && !ask("", for_the_preamble)) return std::nullopt;
  if (!reading().evidence || !reading().evidence->holds()) return std::nullopt;

  const std::string padding =
      std::string("\\special{").append(padding_opening).append("\\bezpostpadding}");
  const auto trace = ask("\\begingroup\\tracingonline1\\tracingassigns1\\tracingcommands3 " +
                             label_page(blocks.back(), blocks.size() - 1, padding) + "\\endgroup",
                         for_a_label);
  if (!trace || !leaves_no_mark(*trace) || !reading().evidence) return std::nullopt;
  auto page = take_page(fonts);
  if (!page) return std::nullopt;
  // Nothing is then left behind, however our own process ends.
  if (++labels_set_ == 1) tex_.remove_folder();
  return page;
}

std::optional<std::string> TexSession::take_page(DviFonts& fonts) {
  constexpr std::size_t special_head = 5;  // An opcode, and the length in four bytes.
  const std::string_view dvi = tex_.dvi();
  const std::size_t padding = dvi.find(padding_opening, next_page_ + special_head);
  if (padding == std::string_view::npos) return std::nullopt;
  const std::string file = std::string(dvi_head_)
                               .append(dvi.substr(next_page_, padding - special_head - next_page_))
                               .append(dvi_ending);
  const std::vector<DviPage> pages = read_dvi(file, fonts);
  if (pages.size() != 1) return std::nullopt;

  if (dvi_head_.empty()) dvi_head_ = dvi_preamble(file);
  dvi_head_ += pages.front().font_definitions;
  // One byte after the special ends its page.
  next_page_ = padding + ByteReader(dvi.substr(padding - 4), "DVI").natural(4) + 1;
  return file;
}

}  // namespace bezpost
