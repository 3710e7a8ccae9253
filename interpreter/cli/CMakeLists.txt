pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)

add_executable(bezpost
  command_line.cpp compare_report.cpp diagnostic_text.cpp disk_host.cpp job.cpp main.cpp prompt.cpp
  terminal.cpp watch.cpp)
target_compile_definitions(bezpost PRIVATE BEZPOST_VERSION="${PROJECT_VERSION}")
target_link_libraries(bezpost PRIVATE bezpost_engine bezpost_host bezpost_output PkgConfig::libedit)
target_link_options(bezpost PRIVATE ${lto_options})

# Loading Cairo's X11 libraries and the C++ runtime takes longer than drawing a small figure. The
# archives come first, so that the shared libraries behind them are not needed.
if(BEZPOST_QUICK_START)
  find_library(cairo_archive libcairo.a)
  find_library(pixman_archive libpixman-1.a)
  if(cairo_archive AND pixman_archive)
    target_link_libraries(bezpost PRIVATE ${cairo_archive} ${pixman_archive} freetype png z)
  endif()
  target_link_options(bezpost PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()
