// The arguments of a geometry builtin, checked as they are asked for.
#pragma once

#include <span>
#include <string>

#include "expand/expander.hpp"

namespace bezpost {

class BuiltinCall {
 public:
  BuiltinCall(Runtime& its_runtime, std::string_view name, std::span<Value> arguments, Position at)
      : runtime(its_runtime), position(at), name_(name), arguments_(arguments) {
    for (Value& argument : arguments) argument.settle();
  }

  const Value& operator[](std::size_t index) const { return arguments_[index]; }

  double number(std::size_t index) const { return of_kind(index, Value::Kind::number).number(); }
  Point point(std::size_t index) const { return of_kind(index, Value::Kind::pair).pair(); }

  double positive(std::size_t index) const {
    if (number(index) <= 0) throw PlacedError(position, role(index) + " must be positive");
    return number(index);
  }

  const SharedPath& shared_path(std::size_t index) {
    make_path(arguments_[index]);
    return of_kind(index, Value::Kind::path).object<SharedPath>();
  }
  const geometry::Path& path(std::size_t index) { return shared_path(index).get(); }

  const geometry::Path& cycle(std::size_t index) {
    if (!path(index).cyclic) {
      throw PlacedError(position, role(index) + " must be a cycle, but is an open path",
                        "close it with `--cycle` or `..cycle`");
    }
    return path(index);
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
