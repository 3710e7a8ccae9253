// The values that are not known yet, other than plain numerics (language/values/linear.hpp).
#pragma once

#include <array>
#include <cstdint>

#include "language/values/linear.hpp"
#include "language/values/value.hpp"

namespace bezpost {

/// A pair, colour or transform made of numerics that may be unknown.
struct Tuple final : Counted {
  explicit Tuple(Type tuple_type) : type(tuple_type) {}

  int size() const { return part_count(type); }

  /// Settles the parts, and says whether all are known.
  bool settle();
  Value known_value() const;

  Type type;
  std::array<Value, 6> parts;
};

/// A value of the given type whose numeric parts are `part(0)`, `part(1)` and so on.
template <class Part>
Value make_tuple(Type type, Part part) {
  Value value(Value::Kind::tuple, new Tuple(type));
  auto& tuple = value.object<Tuple>();
  for (int i = 0; i < tuple.size(); ++i) tuple.parts[i] = part(i);
  value.settle();
  return value;
}

/// An unknown boolean, string, path, pen or picture. Those that have been equated form a tree,
/// whose root is the one to be given a value.
struct Placeholder final : Counted {
  explicit Placeholder(Type placeholder_type) : type(placeholder_type) {}
  ~Placeholder() override;

  /// The known value, or else the root.
  Value resolve();

  Type type;
  Value equal_to;  ///< Vacuous at an unknown root.
  bool spoiled = false;
};

class UnknownMaker {
 public:
  explicit UnknownMaker(Numbers numbers) : numbers_(numbers) {}

  Value make(Type type);

  /// Makes an unknown in place of a vacuous value, and settles any other.
  [[gnu::noinline]] void refresh(Value& value, Type type);

 private:
  Numbers numbers_;
  std::uint64_t last_serial_ = 0;
};

/// Marks what is unknown in a value as left so by an error that has been reported.
void spoil(const Value& value);
bool is_spoiled(const Value& value);

}  // namespace bezpost
