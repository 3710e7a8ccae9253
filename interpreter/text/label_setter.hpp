// Decides who sets a label, TeX or the built-in typesetter, and makes its picture.
#pragma once

#include <map>

#include "text/font_library.hpp"
#include "text/tex/tex_runner.hpp"

namespace bezpost {

class LabelSetter {
 public:
  LabelSetter(const TextOptions& options, const BuiltinText& builtin, FontLibrary& fonts,
              std::vector<std::string>& warnings)
      : options_(options), builtin_(builtin), fonts_(fonts), warnings_(warnings) {}

  /// As Typesetter::label.
  Picture label(std::size_t file_id, std::span<const TexBlock> blocks, std::size_t index);

 private:
  /// One way of giving a file's labels to TeX. TeX runs when the first of them is needed.
  struct Attempt {
    std::vector<TexBlock> blocks;
    std::size_t blocks_in_front = 0;  ///< Those that are not the file's own.
    std::optional<TexCommand> command = {};
    std::optional<TexOutcome> outcome = {};
  };

  /// The first is what mpost would do. The others are for labels that it fails on.
  std::vector<Attempt> attempts_for(std::span<const TexBlock> blocks) const;
  const TexOutcome& outcome_of(Attempt& attempt);
  /// For a label that no attempt has set whole: what mpost would draw, or else TeX's error.
  Picture despite_faults(std::span<const Attempt> attempts, std::size_t index,
                         std::string_view source);
  Picture by_builtin(const Attempt& attempt, std::size_t index);
  Picture picture_of(const SetLabel& label, std::string_view source);
  Graphic text_graphic(const DviMark& mark, std::string_view source);

  const TextOptions& options_;
  const BuiltinText& builtin_;
  FontLibrary& fonts_;
  std::vector<std::string>& warnings_;
  TexRunner runner_{options_, fonts_};
  std::map<std::size_t, std::vector<Attempt>> attempts_by_file_;
  bool has_dropped_a_special_ = false;
};

}  // namespace bezpost
