bezpost_layer(primitives USES eval)
target_compile_definitions(bezpost_primitives PRIVATE BEZPOST_VERSION="${PROJECT_VERSION}")
