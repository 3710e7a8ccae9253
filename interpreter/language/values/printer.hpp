// Values as text, in the forms that MetaPost shows them.
#pragma once

#include <string>
#include <unordered_map>

#include "bezpost/geometry/spline.hpp"
#include "language/values/symbol.hpp"
#include "language/values/unknown.hpp"
#include "language/values/variable.hpp"

namespace bezpost {

/// Unknowns do not know their names, which keeps equations quick. A printer finds them by
/// searching all variables once, so it must not be kept while the script runs on.
class Printer {
 public:
  Printer(const SymbolTable& symbols, Numbers numbers) : symbols_(symbols), numbers_(numbers) {}

  std::string number(double number) const { return numbers_.text(number); }
  std::string name(Name name) const;

  /// Paths, pens and pictures take several lines.
  std::string value(Value value);

  /// A path as the script has described it, before its control points are chosen.
  std::string choices(std::span<const geometry::SplineKnot> knots, bool cyclic) const;

  /// For messages: "a pair", "an unknown numeric".
  static std::string kind_of(const Value& value);

  /// For hints: "`x1` is still unknown", or nothing if the value is known.
  std::string unknowns_in(Value value);

  /// The name of an unknown.
  std::string name_of_unknown(const Counted& unknown);

  /// Calls `visitor` for every variable that a script can reach.
  void visit_variables(const Variable::Visitor& visitor) const;

  static std::string part_name(Type type, int index);

 private:
  std::string point(Point point) const;
  std::string transform(const geometry::Transform& map) const;
  std::string linear(const Linear& linear);
  std::string path(const geometry::Path& path) const;
  std::string path(const SharedPath& shared) const;
  std::string pen(const geometry::Pen& pen) const;
  std::string color(const Color& color) const;
  std::string dashes(const Graphic& stroke) const;
  std::string pen_style(const Graphic& graphic) const;
  std::string graphic(const Graphic& graphic) const;
  void find_names();

  const SymbolTable& symbols_;
  Numbers numbers_;
  bool names_found_ = false;
  std::unordered_map<const Counted*, std::string> names_;
};

/// Appends a token's text, with a period or a space if it would otherwise merge with the last one.
void append_token(std::string& text, std::string_view token);

}  // namespace bezpost
