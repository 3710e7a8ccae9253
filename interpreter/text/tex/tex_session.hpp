// One TeX for many labels that come one by one, as from `TEX` or `textext`.
//
// Each such label must come out as from a TeX of its own, which has read only the preamble. So TeX
// traces every command of a label, and the label is accepted only if it has left no mark: no global
// assignment, no use of a file, no box emptied, nothing that outlasts a group. By induction, TeX is
// then always as the preamble left it. After any doubt the session is spent, and the label is for a
// TeX of its own.
#pragma once

#include "text/tex/dvi.hpp"
#include "text/tex/tex_process.hpp"

namespace bezpost {

/// Any of these may throw Error.
class TexSession {
 public:
  /// All of `blocks` but the last are the preamble.
  TexSession(TexCommand command, std::span<const TexBlock> blocks, const ReadLimits& limits);

  /// A DVI file of the last of `blocks` alone; nothing if the session is spent.
  std::optional<std::string> set(std::span<const TexBlock> blocks, DviFonts& fonts);

  const TexProcess::Reading& reading() { return tex_.reading(); }
  std::size_t labels_set() const { return labels_set_; }

 private:
  /// Sends the commands, and returns TeX's trace of them and its account of its state.
  std::optional<std::string> ask(const std::string& commands, std::chrono::seconds patience);
  std::optional<std::string> take_page(DviFonts& fonts);

  TexProcess tex_;
  std::string first_state_;
  std::string dvi_head_;       ///< The DVI preamble, and the fonts that earlier pages defined.
  std::size_t next_page_ = 0;  ///< Its place in the DVI file.
  std::size_t labels_set_ = 0;
};

}  // namespace bezpost
