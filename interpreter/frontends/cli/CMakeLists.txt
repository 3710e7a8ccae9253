find_package(Threads REQUIRED)
pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)

file(GLOB files CONFIGURE_DEPENDS *.cpp *.hpp)
set(layers bezpost_language bezpost_search bezpost_output)
add_executable(bezpost ${files})
bezpost_compile_as_unit(bezpost)
bezpost_check_includes(bezpost USES ${layers} FILES ${files})
target_include_directories(bezpost PRIVATE ${layers_root})
target_compile_definitions(bezpost PRIVATE BEZPOST_VERSION="${PROJECT_VERSION}")
target_link_libraries(bezpost PRIVATE ${layers} Threads::Threads)
target_link_options(bezpost PRIVATE ${lto_options})

# Loading shared libraries takes longer than drawing a small figure. The archives come first, so that
# the shared libraries behind them are not needed.
if(BEZPOST_QUICK_START)
  set(archives "")
  foreach(name cairo pixman-1 fontconfig expat freetype brotlidec brotlicommon jpeg png z kpathsea edit tinfo bsd md)
    find_library(${name}_archive lib${name}.a)
    list(APPEND archives ${${name}_archive})
  endforeach()
  if(NOT archives MATCHES NOTFOUND)
    target_link_libraries(bezpost PRIVATE bezpost_fonts bezpost_builtin_fonts bezpost_images
                          ${archives})
  endif()
  # At a fixed address, the libraries' tables need no relocating either.
  target_link_options(bezpost PRIVATE
    -static-libstdc++ -static-libgcc -no-pie LINKER:--as-needed,--gc-sections)
endif()
target_link_libraries(bezpost PRIVATE PkgConfig::libedit)

# With this folder first on the PATH, whatever calls mpost gets bezpost.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/as-mpost)
foreach(name mpost r-mpost)
  file(CREATE_LINK ../bezpost ${PROJECT_BINARY_DIR}/as-mpost/${name} SYMBOLIC)
endforeach()
