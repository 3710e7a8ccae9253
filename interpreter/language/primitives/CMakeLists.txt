bezpost_layer(primitives USES evaluation)
target_compile_definitions(bezpost_primitives PRIVATE BEZPOST_VERSION="${PROJECT_VERSION}")
