# find_package(bezpost COMPONENTS geometry interpreter)
#
# bezpost::geometry needs nothing else. bezpost::interpreter is there if its libraries are.
include(${CMAKE_CURRENT_LIST_DIR}/bezpost-geometry.cmake)
set(bezpost_geometry_FOUND TRUE)

set(bezpost_interpreter_FOUND FALSE)
if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/bezpost-interpreter.cmake
   AND (NOT bezpost_FIND_COMPONENTS OR "interpreter" IN_LIST bezpost_FIND_COMPONENTS))
  find_package(PkgConfig QUIET)
  if(PkgConfig_FOUND)
    pkg_check_modules(bezpost_cairo QUIET IMPORTED_TARGET cairo fontconfig freetype2 libpng zlib)
    pkg_check_modules(bezpost_codecs QUIET IMPORTED_TARGET libjpeg libpng)
    pkg_check_modules(bezpost_freetype QUIET IMPORTED_TARGET freetype2 fontconfig)
    pkg_check_modules(bezpost_harfbuzz QUIET IMPORTED_TARGET harfbuzz)
    pkg_check_modules(bezpost_kpathsea QUIET IMPORTED_TARGET kpathsea)
  endif()
  if(bezpost_cairo_FOUND AND bezpost_freetype_FOUND AND bezpost_harfbuzz_FOUND
     AND bezpost_codecs_FOUND AND bezpost_kpathsea_FOUND)
    include(${CMAKE_CURRENT_LIST_DIR}/bezpost-interpreter.cmake)
    set(bezpost_interpreter_FOUND TRUE)
  endif()
endif()

foreach(bezpost_component IN LISTS bezpost_FIND_COMPONENTS)
  if(bezpost_FIND_REQUIRED_${bezpost_component} AND NOT bezpost_${bezpost_component}_FOUND)
    set(bezpost_FOUND FALSE)
    set(bezpost_NOT_FOUND_MESSAGE "The component ${bezpost_component} is missing. The interpreter \
needs pkg-config and the development files of Cairo, fontconfig, FreeType, HarfBuzz, libpng, \
libjpeg and kpathsea.")
  endif()
endforeach()
