// The primitives, a table for each topic.
#pragma once

#include "language/evaluation/primitive.hpp"

namespace bezpost {

PrimitiveTable keyword_primitives();
PrimitiveTable number_primitives();
PrimitiveTable logic_primitives();
PrimitiveTable string_primitives();
PrimitiveTable transform_primitives();
PrimitiveTable path_primitives();
PrimitiveTable part_primitives();
PrimitiveTable drawing_primitives();
PrimitiveTable text_primitives();
PrimitiveTable font_making_primitives();
PrimitiveTable meaning_primitives();
PrimitiveTable message_primitives();
PrimitiveTable file_primitives();
PrimitiveTable shipping_primitives();
PrimitiveTable geometry_primitives();

/// Defines every primitive and internal quantity.
void install_primitives(Runtime& runtime);

}  // namespace bezpost
