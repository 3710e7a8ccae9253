pkg_check_modules(bezpost_cairo REQUIRED IMPORTED_TARGET GLOBAL cairo fontconfig)

bezpost_layer(output SOURCES eps.cpp eps_fonts.cpp ink.cpp painter.cpp png_options.cpp render.cpp
              USES bezpost_picture)
target_link_libraries(bezpost_output PRIVATE PkgConfig::bezpost_cairo)
