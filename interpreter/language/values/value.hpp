// A value of the language.
//
// Known booleans, numbers, pairs and colours lie inside the value and never touch the heap or the
// solver (3D packages use colours as vectors). All else is a counted reference, copied on write.
//
// A value that is not known may have become known since it was made, because equations do not
// visit the values that they affect. `settle` brings it up to date.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/shared.hpp"
#include "picture/picture.hpp"

namespace bezpost {

using geometry::Point;
using Rgb = std::array<double, 3>;
using Cmyk = std::array<double, 4>;

enum class Type : std::uint8_t {
  vacuous,
  boolean,
  numeric,
  pair,
  color,
  cmykcolor,
  transform,
  string,
  path,
  pen,
  picture,
};

std::string_view name_of(Type type);

/// How many numbers make up a pair, a colour or a transform; 0 for the other types.
constexpr int part_count(Type type) {
  switch (type) {
    case Type::pair: return 2;
    case Type::color: return 3;
    case Type::cmykcolor: return 4;
    case Type::transform: return 6;
    default: return 0;
  }
}

class Value {
 public:
  /// The known kinds are in the order of Type. The last three are in language/values/unknown.hpp.
  enum class Kind : std::uint64_t {
    vacuous,
    boolean,
    number,
    pair,
    rgb,
    cmyk,
    transform,
    string,
    path,
    pen,
    picture,
    linear,
    tuple,
    placeholder,
  };

  Value() = default;
  explicit Value(bool truth) : kind_(Kind::boolean), a_(truth ? 1 : 0) {}
  explicit Value(double number) : kind_(Kind::number), a_(number) {}
  explicit Value(Point pair) : kind_(Kind::pair), a_(pair.x), b_(pair.y) {}
  explicit Value(const Rgb& rgb) : kind_(Kind::rgb), a_(rgb[0]), b_(rgb[1]), c_(rgb[2]) {}
  explicit Value(const Cmyk& cmyk) : Value(Kind::cmyk, new Shared(cmyk)) {}
  explicit Value(const geometry::Transform& map) : Value(Kind::transform, new Shared(map)) {}
  explicit Value(std::string text) : Value(Kind::string, new Shared(std::move(text))) {}
  explicit Value(geometry::Path path) : Value(Kind::path, new SharedPath(std::move(path))) {}
  explicit Value(std::vector<geometry::Path> contours)
      : Value(Kind::path, new SharedPath(std::move(contours))) {}
  explicit Value(geometry::Pen pen) : Value(Kind::pen, new Shared(std::move(pen))) {}
  explicit Value(Picture picture) : Value(Kind::picture, new Shared(std::move(picture))) {}
  explicit Value(const char*) = delete;
  Value(Kind kind, Counted* object) : kind_(kind), object_(object) { object->retain(); }

  [[gnu::always_inline]] Value(const Value& other) {
    copy_members(other);
    if (on_heap()) object_->retain();
  }
  Value(Value&& other) noexcept {
    copy_members(other);
    other.kind_ = Kind::vacuous;
  }
  // The old object goes last, since it may be what keeps `other` alive.
  [[gnu::always_inline]] Value& operator=(Value&& other) noexcept {
    const Counted* old = on_heap() ? object_ : nullptr;
    copy_members(other);
    other.kind_ = Kind::vacuous;
    if (old != nullptr) old->release();
    return *this;
  }
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): retaining comes before releasing.
  [[gnu::always_inline]] Value& operator=(const Value& other) {
    const Counted* old = on_heap() ? object_ : nullptr;
    copy_members(other);
    if (on_heap()) object_->retain();
    if (old != nullptr) old->release();
    return *this;
  }
  [[gnu::always_inline]] ~Value() {
    if (on_heap()) object_->release();
  }

  void clear() {
    if (on_heap()) object_->release();
    kind_ = Kind::vacuous;
  }

  Kind kind() const { return kind_; }
  bool is(Kind kind) const { return kind_ == kind; }
  bool known() const { return kind_ < Kind::linear; }
  bool is_known_value() const { return Kind::vacuous < kind_ && kind_ < Kind::linear; }
  Type type() const { return known() ? static_cast<Type>(kind_) : unknown_type(); }

  void settle() {
    if (!known()) [[unlikely]] {
      settle_unknown();
    }
  }

  // Each of these needs a value of its kind.
  bool truth() const { return a_ != 0; }
  double number() const { return a_; }
  Point pair() const { return {a_, b_}; }
  Rgb rgb() const { return {a_, b_, c_}; }
  const Cmyk& cmyk() const { return shared<Cmyk>().value; }
  const geometry::Transform& transform() const { return shared<geometry::Transform>().value; }
  const std::string& string() const { return shared<std::string>().value; }
  const geometry::Path& path() const { return object<SharedPath>().get(); }
  const geometry::Pen& pen() const { return shared<geometry::Pen>().value; }
  const Picture& picture() const { return shared<Picture>().value; }

  template <class T>
  T& object() const {
    return *static_cast<T*>(object_);
  }
  template <class T>
  Shared<T>& shared() const {
    return object<Shared<T>>();
  }

  /// The string or picture, copied first if anything else holds it.
  template <class T>
  T& edit() {
    if (!object_->unique()) *this = Value(shared<T>().value);
    return shared<T>().value;
  }

  /// One number, known or not, of a pair, a colour or a transform.
  Value part(int index) const {
    if (on_heap()) return heap_part(index);
    return Value(index == 0 ? a_ : index == 1 ? b_ : c_);
  }

 private:
  bool on_heap() const { return kind_ >= Kind::cmyk; }
  Type unknown_type() const;
  Value heap_part(int index) const;
  [[gnu::noinline]] void settle_unknown();

  // Word by word: a wide load of what narrow stores have just written stalls the processor.
  void copy_members(const Value& other) {
    kind_ = other.kind_;
    a_ = other.a_;
    b_ = other.b_;
    object_ = other.object_;
  }

  Kind kind_ = Kind::vacuous;
  double a_ = 0;
  double b_ = 0;
  union {
    double c_;
    Counted* object_ = nullptr;
  };
};

static_assert(sizeof(Value) == 32);

/// Turns a known pair into a path of one knot, and says whether the value is a known path now.
inline bool make_path(Value& value) {
  if (value.is(Value::Kind::pair))
    value = Value(geometry::Path{{geometry::Knot::corner(value.pair())}});
  return value.is(Value::Kind::path);
}

[[noreturn]] void throw_overflow();

/// Keeps infinities and NaNs out of values.
inline double finite(double number) {
  if (!std::isfinite(number)) [[unlikely]] {
    throw_overflow();
  }
  return number;
}
inline Point finite(Point point) { return {finite(point.x), finite(point.y)}; }
geometry::Transform finite(const geometry::Transform& map);
void require_finite(const geometry::Path& path);
void require_finite(const SharedPath& path);
void require_finite(const geometry::Pen& pen);

}  // namespace bezpost
