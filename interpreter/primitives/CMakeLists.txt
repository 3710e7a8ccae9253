bezpost_layer(primitives
  SOURCES drawing.cpp files.cpp geometry.cpp keywords.cpp logic.cpp meanings.cpp messages.cpp
          numbers.cpp parts.cpp paths.cpp plain_shortcuts.cpp shipping.cpp strings.cpp styles.cpp
          substitution.cpp tables.cpp text.cpp transforms.cpp
  USES bezpost_eval)
target_compile_definitions(bezpost_primitives PRIVATE BEZPOST_VERSION="${PROJECT_VERSION}")
