pkg_check_modules(bezpost_harfbuzz REQUIRED IMPORTED_TARGET GLOBAL harfbuzz)
# FriBidi is loaded when it is first needed, so only its headers are wanted here.
pkg_check_modules(bezpost_fribidi REQUIRED fribidi)

bezpost_layer(builtin_fonts USES fonts)
target_include_directories(bezpost_builtin_fonts SYSTEM PRIVATE ${bezpost_fribidi_INCLUDE_DIRS})
target_link_libraries(bezpost_builtin_fonts PRIVATE PkgConfig::bezpost_harfbuzz)
