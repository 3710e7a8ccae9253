#include "text/tex/tex_choice.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "base/system/process.hpp"

namespace bezpost {

namespace {

std::string format_asked_for(std::span<const TexBlock> blocks) {
  std::string_view line = format_line(blocks);
  skip(line, "%&");
  return std::string(take_word(line));
}

bool has_document_class(std::span<const TexBlock> blocks) {
  return std::any_of(blocks.begin(), blocks.end(), [](const TexBlock& block) {
    const std::string& text = block.text;
    for (std::size_t at = 0;
         block.verbatim && (at = text.find("\\documentclass", at)) != std::string::npos; ++at) {
      const bool is_comment = text.find('%', text.rfind('\n', at) + 1) < at;
      if (!is_comment) return true;
    }
    return false;
  });
}

/// A script may choose among these programs and no others. Any other format is left for TeX to
/// load.
bool is_usual_program(std::string_view format) {
  constexpr std::array usual{"tex", "etex", "pdftex", "latex", "pdflatex", "amstex", "eplain"};
  return std::find(usual.begin(), usual.end(), format) != usual.end();
}

}  // namespace

std::string_view format_line(std::span<const TexBlock> blocks) {
  const std::string_view first = blocks.front().verbatim ? trimmed(blocks.front().text) : "";
  return first.starts_with("%&") ? first.substr(0, first.find('\n')) : "";
}

bool is_tex_left_open(const TextOptions& options, std::span<const TexBlock> blocks) {
  return options.tex_command.empty() && format_line(blocks).empty() && !has_document_class(blocks);
}

std::optional<TexCommand> choose_tex(const TextOptions& options, std::span<const TexBlock> blocks) {
  if (options.restricted || options.tex_command == "builtin") return std::nullopt;
  const std::vector<std::string_view> words = words_of(options.tex_command);
  TexCommand command(words.begin(), words.end());
  const bool is_named = !command.empty();
  const std::string format = format_asked_for(blocks);

  std::optional<std::filesystem::path> program;
  if ((!is_named || command.front() == "tex" || command.front() == "etex") &&
      is_usual_program(format)) {
    program = find_program(format);
  }
  if (!program && is_named) {
    program = find_program(command.front());
    if (!program)
      throw Error("cannot find the TeX program `" + command.front() + '`',
                  "-tex=builtin needs none");
  }
  if (!program && (has_document_class(blocks) || format.ends_with("latex"))) {
    program = find_program("latex");
  } else if (!program) {
    program = find_program("etex");
    if (!program) program = find_program("tex");
  }
  if (!program) return std::nullopt;

  command.resize(std::max<std::size_t>(command.size(), 1));
  command.front() = program->string();
  if (!format_line(blocks).empty()) command.emplace_back("-parse-first-line");
  // A format of the user's may have been made for PDF. Knuth's TeX lacks the flag, and needs none.
  const std::string name = program->filename().string();
  const bool may_be_for_pdf = !format.empty() && (name == "etex" || name == "latex");
  if (may_be_for_pdf || name.starts_with("pdf") || name.starts_with("lua"))
    command.emplace_back("-output-format=dvi");
  return command;
}

}  // namespace bezpost
