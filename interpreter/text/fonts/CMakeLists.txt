pkg_check_modules(bezpost_freetype REQUIRED IMPORTED_TARGET GLOBAL freetype2 fontconfig)

bezpost_layer(fonts USES picture system)
target_link_libraries(bezpost_fonts
  PRIVATE PkgConfig::bezpost_freetype $<BUILD_INTERFACE:Boost::headers>)
