// What `verbatimtex` can tell the built-in typesetter: a size, and simple macros.
#pragma once

#include <map>

#include "text/builtin/tex_syntax.hpp"

namespace bezpost {

class Preamble {
 public:
  /// Takes in what it can, and returns the first thing that it cannot, if any.
  std::string read(std::string_view source);

  /// Replaces the macros in a label. Throws Error.
  TexList expand(const TexList& label) const;

  double points() const { return points_; }
  bool is_latex() const { return is_latex_; }

 private:
  struct Macro {
    std::size_t parameters;
    TexList body;
  };

  bool obey(const TexNode& command, TexCursor& cursor);
  void expand_into(TexList& result, std::span<const TexNode> nodes, int depth,
                   long& nodes_left) const;

  std::map<std::string, Macro> macros_;
  double points_ = 10;
  bool is_latex_ = false;
};

}  // namespace bezpost
