pkg_check_modules(bezpost_harfbuzz REQUIRED IMPORTED_TARGET GLOBAL harfbuzz fontconfig)

bezpost_layer(builtin_text USES picture)
target_link_libraries(bezpost_builtin_text
  PRIVATE PkgConfig::bezpost_harfbuzz $<BUILD_INTERFACE:Boost::headers>)
