// The fonts of one EPS figure, and what each level of `prologues` says about them.
#pragma once

#include <bitset>
#include <map>
#include <string>

#include "output/postscript_stream.hpp"

namespace bezpost {

class EpsFonts {
 public:
  explicit EpsFonts(const ShippedFigure& figure);

  bool empty() const { return uses_.empty(); }

  /// Whether the text is shown in its font, rather than drawn as outlines.
  bool can_show(const Text& text) const;

  /// By how much the text is scaled from its design size.
  static double scale_of(const Text& text);

  void write_comments(PostScriptStream& out) const;
  void write_prolog(PostScriptStream& out) const;

 private:
  struct Use {
    PostScriptFont font;
    double design_size = 0;
    std::map<double, std::bitset<256>> characters_by_size = {};
  };

  int prologues_;
  std::map<std::string, Use> uses_;
};

}  // namespace bezpost
