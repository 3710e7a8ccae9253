// The arguments of a geometry builtin, checked as they are asked for.
#pragma once

#include <cmath>
#include <span>
#include <string>

#include "bezpost/geometry/region.hpp"
#include "language/expansion/expander.hpp"

namespace bezpost {

class BuiltinCall {
 public:
  BuiltinCall(Runtime& its_runtime, std::string_view name, std::span<Value> arguments, Position at)
      : runtime(its_runtime), position(at), name_(name), arguments_(arguments) {
    for (Value& argument : arguments) argument.settle();
  }

  std::size_t size() const { return arguments_.size(); }
  const Value& operator[](std::size_t index) const { return arguments_[index]; }

  double number(std::size_t index) const { return of_kind(index, Value::Kind::number).number(); }
  Point point(std::size_t index) const { return of_kind(index, Value::Kind::pair).pair(); }

  const geometry::Pen& pen(std::size_t index) const {
    return of_kind(index, Value::Kind::pen).pen();
  }

  int whole_number(std::size_t index) const {
    const double whole = std::round(number(index));
    if (std::abs(number(index) - whole) > 1e-9 || std::abs(whole) > 1e9) {
      throw PlacedError(position, role(index) + " must be a whole number of at most nine digits");
    }
    return static_cast<int>(whole);
  }

  double positive(std::size_t index) const {
    if (number(index) <= 0) throw PlacedError(position, role(index) + " must be positive");
    return number(index);
  }

  const SharedPath& shared_path(std::size_t index) {
    make_path(arguments_[index]);
    return of_kind(index, Value::Kind::path).object<SharedPath>();
  }

  /// One path, or the contours of a region.
  geometry::Contours paths(std::size_t index) { return shared_path(index).contours(); }

  /// For a builtin that needs times along the path, which a region of several contours lacks.
  const geometry::Path& path(std::size_t index) {
    const SharedPath& path = shared_path(index);
    try {
      return path.get();
    } catch (const Error& error) {
      throw PlacedError(position, name() + ": " + error.what(), error.hint());
    }
  }

  geometry::Contours region(std::size_t index) {
    if (!shared_path(index).is_closed()) {
      throw PlacedError(position, role(index) + " must be a cycle, but is an open path",
                        "close it with `--cycle` or `..cycle`");
    }
    return paths(index);
  }

  [[noreturn]] void reject(std::size_t index, std::string_view wanted) const {
    throw_wrong_value(runtime, position, role(index), wanted, arguments_[index]);
  }

  std::string name() const { return '`' + std::string(name_) + '`'; }

  Runtime& runtime;
  const Position position;

 private:
  std::string role(std::size_t index) const {
    constexpr std::array ordinals{"first ", "second ", "third "};
    if (index >= ordinals.size()) return "argument " + std::to_string(index + 1) + " of " + name();
    return std::string("the ") + (arguments_.size() > 1 ? ordinals.at(index) : "") +
           "argument of " + name();
  }

  const Value& of_kind(std::size_t index, Value::Kind kind) const {
    if (!arguments_[index].is(kind)) {
      reject(index, "a known " + std::string(name_of(static_cast<Type>(kind))));
    }
    return arguments_[index];
  }

  std::string_view name_;
  std::span<Value> arguments_;
};

}  // namespace bezpost
