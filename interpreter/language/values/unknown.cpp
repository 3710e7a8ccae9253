#include "language/values/unknown.hpp"

namespace bezpost {

using Kind = Value::Kind;

namespace {

template <class Visit>
void for_each_spoiled_flag(const Value& value, const Visit& visit) {
  if (value.is(Kind::placeholder)) {
    visit(value.object<Placeholder>().spoiled);
  } else if (value.is(Kind::tuple)) {
    for (const Value& part : value.object<Tuple>().parts) for_each_spoiled_flag(part, visit);
  } else if (value.is(Kind::linear)) {
    visit(value.object<Linear>().spoiled);
    for (const auto& term : value.object<Linear>().terms()) visit(term.unknown->spoiled);
  }
}

}  // namespace

bool Tuple::settle() {
  bool known = true;
  for (int i = 0; i < size(); ++i) {
    if (!parts[i].known()) settle_numeric(parts[i]);
    known = known && parts[i].known();
  }
  return known;
}

Value Tuple::known_value() const {
  const auto at = [&](int i) { return parts[i].number(); };
  switch (type) {
    case Type::pair: return Value(Point{at(0), at(1)});
    case Type::color: return Value(Rgb{at(0), at(1), at(2)});
    case Type::cmykcolor: return Value(Cmyk{at(0), at(1), at(2), at(3)});
    default: return Value(geometry::Transform{at(0), at(1), at(2), at(3), at(4), at(5)});
  }
}

// Unlinks a long chain without recursion.
Placeholder::~Placeholder() {
  while (equal_to.is(Kind::placeholder) && equal_to.object<Placeholder>().unique()) {
    equal_to = Value(std::move(equal_to.object<Placeholder>().equal_to));
  }
}

Value Placeholder::resolve() {
  Placeholder* root = this;
  while (root->equal_to.is(Kind::placeholder)) root = &root->equal_to.object<Placeholder>();
  Value result = root->equal_to.is(Kind::vacuous) ? Value(Kind::placeholder, root) : root->equal_to;
  if (root != this) equal_to = result;
  return result;
}

Value UnknownMaker::make(Type type) {
  if (type == Type::numeric) return {Kind::linear, new Linear(numbers_, ++last_serial_)};
  if (part_count(type) == 0) return {Kind::placeholder, new Placeholder(type)};
  // As in MetaPost, the first part is the newest, and so the first to be eliminated.
  Value value(Kind::tuple, new Tuple(type));
  for (int i = part_count(type); i-- > 0;) value.object<Tuple>().parts[i] = make(Type::numeric);
  return value;
}

void UnknownMaker::refresh(Value& value, Type type) {
  if (value.is(Kind::vacuous)) {
    value = make(type);
  } else {
    value.settle();
  }
}

void spoil(const Value& value) {
  for_each_spoiled_flag(value, [](bool& spoiled) { spoiled = true; });
}

bool is_spoiled(const Value& value) {
  bool any = false;
  for_each_spoiled_flag(value, [&](bool spoiled) { any = any || spoiled; });
  return any;
}

}  // namespace bezpost
