#include "text/label_setter.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/scanning.hpp"
#include "base/utf8.hpp"
#include "text/builtin/label_picture.hpp"

namespace bezpost {

namespace {

/// TeX shows its input up to the command that it stumbled on.
std::string last_command_in(std::string_view context) {
  const std::size_t start = context.rfind('\\');
  if (start == std::string_view::npos) return {};
  return std::string(context.substr(start, context.find(' ', start) - start));
}

Error error_for(const TexError& error, bool is_latex) {
  std::string_view details = error.message;
  const std::string message = std::string("TeX failed on this label: ").append(take_line(details));
  if (!is_latex && message.ends_with("Undefined control sequence.")) {
    const std::string command = last_command_in(error.context);
    const char* cure =
        command == "\\documentclass"
            ? "use -tex=latex"
            : R"(start the file with `verbatimtex \documentclass{article}\begin{document} etex`)";
    return Error(message,
                 "plain TeX does not know `" + command + "`; for LaTeX's commands, " + cure);
  }
  return Error(message,
               error.context.empty() ? std::string(details) : "TeX had read: " + error.context);
}

/// Whether the label's own text, and not a command or a ligature in it, has put the sign there.
bool has_typed_sign(const DviMark& mark, std::string_view source) {
  const auto has = [&](std::string_view text) {
    return source.find(text) != std::string_view::npos;
  };
  const auto shows = [&](char sign) { return mark.characters.find(sign) != std::string::npos; };
  return (shows('<') && has("<") && !has("!`")) || (shows('>') && has(">") && !has("?`")) ||
         (shows('|') && has("|") && !has("---"));
}

}  // namespace

std::vector<LabelSetter::Attempt> LabelSetter::attempts_for(
    std::span<const TexBlock> blocks) const {
  Attempt first{{blocks.begin(), blocks.end()}};
  if (auto preamble = options_.preamble()) {
    first.blocks.insert(first.blocks.begin(), std::move(*preamble));
    ++first.blocks_in_front;
  }
  first.command = choose_tex(options_, first.blocks);
  std::vector<Attempt> attempts{first};
  if (!first.command) return attempts;

  // LaTeX expects UTF-8 unless it is told otherwise.
  if (std::any_of(first.blocks.begin(), first.blocks.end(),
                  [](const TexBlock& block) { return !block.undecoded.empty(); })) {
    for (TexBlock& block : attempts.emplace_back(first).blocks) block.undecoded.clear();
  }
  // Those who know `textext` from luamplib write LaTeX in it, with no word about a document.
  if (blocks.back().from_string && is_tex_left_open(options_, first.blocks)) {
    Attempt& latex = first;
    latex.blocks.insert(latex.blocks.end() - 1, {true, "\\begin{document}"});
    latex.blocks.insert(latex.blocks.begin(),
                        {true, R"(\documentclass{article}\usepackage{amsmath,amssymb,color})"});
    latex.blocks_in_front += 2;
    latex.command = choose_tex(options_, latex.blocks);
    if (latex.command) attempts.push_back(std::move(latex));
  }
  return attempts;
}

const TexOutcome& LabelSetter::outcome_of(Attempt& attempt) {
  if (!attempt.outcome) attempt.outcome = runner_.run(*attempt.command, attempt.blocks);
  return *attempt.outcome;
}

Picture LabelSetter::label(std::size_t file_id, std::span<const TexBlock> blocks,
                           std::size_t index) {
  std::vector<Attempt>& attempts = attempts_by_file_[file_id];
  if (attempts.empty()) attempts = attempts_for(blocks);
  if (!attempts.front().command) return by_builtin(attempts.front(), index);

  const std::string& source = blocks[index].text;
  const bool is_unicode = is_beyond_ascii(source);
  for (Attempt& attempt : attempts) {
    const auto& [labels, log] = outcome_of(attempt);
    const std::size_t number = index + attempt.blocks_in_front;
    if (!labels.contains(number)) continue;
    if (!log.lost_characters.contains(number)) return picture_of(labels.at(number), source);
    // Plain TeX drops what is not ASCII, and says so only in its log.
    if (!is_unicode) break;
  }

  if (is_unicode) {
    try {
      return by_builtin(attempts.front(), index);
    } catch (const Error&) {
      return despite_faults(attempts, index, source);
    }
  }
  return despite_faults(attempts, index, source);
}

Picture LabelSetter::despite_faults(std::span<const Attempt> attempts, std::size_t index,
                                    std::string_view source) {
  for (const Attempt& attempt : attempts) {
    const auto& [labels, log] = *attempt.outcome;
    const std::size_t number = index + attempt.blocks_in_front;
    if (!labels.contains(number)) continue;
    warnings_.push_back("TeX has left a character out of this label: there is no " +
                        log.lost_characters.at(number));
    return picture_of(labels.at(number), source);
  }
  const TexLog& log = attempts.back().outcome->log;
  throw error_for(log.errors.at(index + attempts.back().blocks_in_front), log.is_latex);
}

Picture LabelSetter::by_builtin(const Attempt& attempt, std::size_t index) {
  Picture picture = builtin_.label(attempt.blocks, index + attempt.blocks_in_front, warnings_);
  for (const Graphic& graphic : picture.graphics) {
    if (graphic.text)
      fonts_.note_files_of(*graphic.text->value.font, graphic.text->value.characters);
  }
  return picture;
}

Graphic LabelSetter::text_graphic(const DviMark& mark, std::string_view source) {
  std::shared_ptr<const TexFont> font = fonts_.real_font(mark.font);
  for (const std::string& lack : font->missing_outlines(mark.characters))
    warnings_.push_back("the font `" + mark.font + "` has no " + lack);
  if (font->lacks_sign('<') && has_typed_sign(mark, source)) {
    warnings_.push_back(
        "the font `" + mark.font +
        "` has no `<`, `>` or `|`, and shows other signs for them; put them between "
        "dollar signs, as in `$<$`");
  }
  const double scale = mark.size / font->design_size();
  const TextExtent extent = font->measure(mark.characters);
  return {
      .kind = Graphic::Kind::text,
      .text = share(Text{
          mark.characters, std::move(font), extent, {mark.at.x, mark.at.y, scale, 0, 0, scale}})};
}

Picture LabelSetter::picture_of(const SetLabel& label, std::string_view source) {
  if (!label.dropped_special.empty() && !std::exchange(has_dropped_a_special_, true)) {
    constexpr std::size_t most_quoted = 40;
    warnings_.push_back("a label keeps no `\\special` but those for colour, so `\\special{" +
                        label.dropped_special.substr(0, most_quoted) +
                        "}` is dropped; to keep the effect, turn, scale or draw it in MetaPost, as "
                        "in `btex ... etex rotated 90`");
  }
  std::vector<Graphic> graphics;
  for (const DviMark& mark : label.marks) {
    graphics.push_back(mark.font.empty() ? rule_graphic(mark.at, mark.extent)
                                         : text_graphic(mark, source));
    graphics.back().paint.color = mark.color;
  }
  return boxed_label(std::move(graphics), label.extent);
}

}  // namespace bezpost
