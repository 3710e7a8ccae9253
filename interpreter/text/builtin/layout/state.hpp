// What holds while a label is set. Failures throw Error.
#pragma once

#include <array>
#include <map>

#include "picture/paint.hpp"
#include "text/builtin/fonts/faces.hpp"
#include "text/builtin/layout/glue.hpp"
#include "text/builtin/source/tex_syntax.hpp"

namespace bezpost::builtin {

/// What is the same for the whole label.
struct Job {
  Faces& faces;
  std::vector<std::string>& warnings;
  bool is_latex = false;
  int class_points = 10;  ///< The size option of the document class.
  bool has_amsmath = false, has_array = false;
  std::string math_package = {};  ///< One that would give formulas other fonts than ours.
  int depth = 0;
  long steps = 0;

  /// Each warning is given once.
  void warn(const std::string& message);
  /// Counts a piece of work. A table's templates can multiply a short label into an endless one.
  void step();
};

/// Lives as long as a list is being set inside another, to bound the recursion.
class Nesting {
 public:
  explicit Nesting(Job& job);
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --job_.depth; }

 private:
  Job& job_;
};

enum class Justification : std::uint8_t { both, left, centre, right };

using ColorNames = std::map<std::string, Color>;

/// What a declaration changes until the end of its group. The lengths have TeX's and LaTeX's names.
struct TexState {
  Job* job;
  TextStyle font = {};
  double math_size = 10 * pt;    ///< It follows `\large` and its kin, but not `\font`.
  double line_height = 12 * pt;  ///< The usual `\baselineskip` of that size, and a strut's length.
  /// What `\rm`, `\sf` and `\tt` choose, and which of the three `\normalfont` does.
  std::array<Family, 3> families{Family::roman, Family::sans, Family::mono};
  std::size_t normal_family = 0;
  bool bold_math = false, french_spacing = false;
  Color color = {};
  std::shared_ptr<const ColorNames> color_names = {};
  Justification justification = Justification::both;
  double arraystretch = 1, baselinestretch = 1;

  double hsize = 469.755 * pt, textwidth = 469.755 * pt, parindent = 20 * pt, parskip = 0;
  double baselineskip = 12 * pt, lineskip = 1 * pt, lineskiplimit = 0;
  double tabcolsep = 6 * pt, arraycolsep = 5 * pt, arrayrulewidth = 0.4 * pt,
         doublerulesep = 2 * pt;
  double fboxsep = 3 * pt, fboxrule = 0.4 * pt;

  const Face& face() const { return job->faces.text(font); }
  /// The font's `em` and `ex`.
  double quad() const;
  double x_height() const;
};

// In lengths.cpp.

/// The length that `\hsize`, `\tabcolsep` and so on stand for; null for any other name.
double TexState::*length_named(std::string_view name);
/// A length such as `-2.5pt` or `.5\hsize`. `math_quad` is 18 `mu`, in a formula.
double read_length(TexCursor& cursor, const TexState& state, double math_quad = 0);
Glue read_glue(TexCursor& cursor, const TexState& state, double math_quad = 0);
// These must use up the nodes.
double length_in(TexNodes nodes, const TexState& state);
Glue glue_in(TexNodes nodes, const TexState& state, double math_quad = 0);
double number_in(TexNodes nodes);

/// Reads a command that makes horizontal space, such as `\quad` or `\hspace`; nothing for any
/// other.
std::optional<Glue> read_space(std::string_view name, TexCursor& cursor, const TexState& state,
                               double math_quad = 0);
bool is_space(std::string_view name);

// In declarations.cpp.

/// Obeys a command such as `\bf`, `\small`, `\color` or `\hsize=`, and is false for any other.
bool obey_declaration(std::string_view name, TexCursor& cursor, TexState& state);
bool is_declaration(std::string_view name);
/// Obeys one that takes no arguments.
void declare(std::string_view name, TexState& state);
/// The declaration that a command such as `\textbf` makes for its argument; empty for any other.
std::string_view declaration_of(std::string_view command);

// In colors.cpp.

/// Reads `[model]{numbers}`, or a name or a mixture such as `{red!30!blue}`.
Color read_color(TexCursor& cursor, const TexState& state);
Color color_in_model(const std::string& model, const std::string& numbers);

}  // namespace bezpost::builtin
