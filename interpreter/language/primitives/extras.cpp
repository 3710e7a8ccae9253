#include "language/primitives/extras.hpp"

#include <charconv>

#include "language/primitives/builtin_call.hpp"

namespace bezpost {

namespace {

/// Unlike `decimal`, it loses nothing.
Value every_digit(BuiltinCall& call) {
  std::array<char, 32> digits{};
  return Value(
      std::string(digits.data(), std::to_chars(digits.begin(), digits.end(), call.number(0)).ptr));
}

Value image_in_file(BuiltinCall& call) {
  Runtime& runtime = call.runtime;
  if (!call[0].is(Value::Kind::string))
    throw_wrong_value(runtime, call.position, "what follows `externalfigure`", "a known string",
                      call[0]);
  const auto image = runtime.host.read_image(call[0].string(), runtime.current_file());
  runtime.watchdog.inspect();
  const auto placement = geometry::Transform::scale(runtime.numbers.nearest(image->size.x),
                                                    runtime.numbers.nearest(image->size.y));
  return Value(Picture{{graphic_of({image, placement})}});
}

constexpr Builtin extras_table[] = {
    {"every_digit_", Builtin::Syntax::prefix, 1, every_digit},
    {"image_in_file_", Builtin::Syntax::prefix, 1, image_in_file},
};

}  // namespace

std::span<const Builtin> extras_builtins() { return extras_table; }

}  // namespace bezpost
