add_subdirectory(builtin)

pkg_check_modules(bezpost_freetype REQUIRED IMPORTED_TARGET GLOBAL freetype2 fontconfig)

bezpost_layer(text USES builtin_text system)
target_link_libraries(bezpost_text
  PRIVATE PkgConfig::bezpost_freetype $<BUILD_INTERFACE:Boost::headers>)
