// The Type 1 fonts of text/ build their outlines as the OpenType fonts do.
#pragma once

#include "text/builtin/fonts/outline_builder.hpp"
