// Internal quantities: the built-in ones, then those of `newinternal`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "language/values/value.hpp"

namespace bezpost {

/// Those that the interpreter itself reads or sets.
enum class Internal : std::uint8_t {
  tracingtitles,
  tracingequations,
  tracingchoices,
  tracingmacros,
  tracingonline,
  year,
  month,
  day,
  time,
  hour,
  minute,
  charcode,
  prologues,
  linejoin,
  linecap,
  miterlimit,
  truecorners,
  defaultcolormodel,
  hppp,
  vppp,
  jobname,
  outputtemplate,
  outputfilename,
  outputformat,
  numbersystem,
  outputformatoptions,
  numberprecision,
  charext,
  charwd,
  charht,
  chardp,
  charic,
  designsize,
  fontmaking,
  boundarychar,
};

class Internals {
 public:
  Internals();

  std::uint32_t add(std::string name, Value initial);
  std::uint32_t size() const { return static_cast<std::uint32_t>(values_.size()); }
  /// The newest of that name.
  std::optional<std::uint32_t> find(std::string_view name) const;
  const std::string& name(std::uint32_t index) const { return names_[index]; }

  Value& operator[](std::uint32_t index) { return values_[index]; }
  Value& operator[](Internal which) { return values_[static_cast<std::size_t>(which)]; }
  double number(Internal which) const { return values_[static_cast<std::size_t>(which)].number(); }
  bool is_on(Internal which) const { return number(which) > 0; }

  /// Whether a string still has the very value that it started with, unassigned.
  bool is_untouched(Internal which) const;

 private:
  std::vector<std::string> names_;
  std::vector<Value> values_;
  std::vector<Value> initial_;
};

}  // namespace bezpost
