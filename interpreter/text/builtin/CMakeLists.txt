pkg_check_modules(bezpost_harfbuzz REQUIRED IMPORTED_TARGET GLOBAL harfbuzz fontconfig)

bezpost_layer(builtin_text
  SOURCES builtin_text.cpp face.cpp faces.cpp math_boxes.cpp math_layout.cpp opentype_font.cpp
          preamble.cpp symbols.cpp tex_grammar.cpp tex_syntax.cpp text_layout.cpp
  USES bezpost_picture)
target_link_libraries(bezpost_builtin_text
  PRIVATE PkgConfig::bezpost_harfbuzz $<BUILD_INTERFACE:Boost::headers>)
