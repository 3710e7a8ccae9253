#include "language/primitives/tables.hpp"

#include "language/runtime/runtime.hpp"

namespace bezpost {

void install_primitives(Runtime& runtime) {
  const auto define = [&](std::string_view name, const Meaning& meaning) {
    runtime.symbols.redefine(runtime.symbols.intern(name), meaning);
  };
  for (const PrimitiveTable table :
       {keyword_primitives(), number_primitives(), logic_primitives(), string_primitives(),
        transform_primitives(), path_primitives(), part_primitives(), drawing_primitives(),
        text_primitives(), font_making_primitives(), meaning_primitives(), message_primitives(),
        file_primitives(), shipping_primitives(), geometry_primitives()}) {
    for (const Primitive& row : table) define(row.name, {row.command, false, row.code, &row});
  }
  for (std::uint32_t index = 0; index < runtime.internals.size(); ++index) {
    define(runtime.internals.name(index), {Command::internal, false, index});
  }
}

}  // namespace bezpost
