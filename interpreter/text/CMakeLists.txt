add_subdirectory(builtin)

pkg_check_modules(bezpost_freetype REQUIRED IMPORTED_TARGET GLOBAL freetype2)

bezpost_layer(text
  SOURCES dvi.cpp dvips_color.cpp font_library.cpp font_map.cpp label_cache.cpp tex_font.cpp
          tex_run.cpp tfm.cpp type1_face.cpp typesetting.cpp
  USES bezpost_builtin_text bezpost_system)
target_link_libraries(bezpost_text
  PRIVATE PkgConfig::bezpost_freetype $<BUILD_INTERFACE:Boost::headers>)
