# One library a layer, so that a dependency in the wrong direction fails to link.
function(bezpost_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "SOURCES;USES")
  add_library(bezpost_${name} STATIC ${layer_SOURCES})
  target_include_directories(bezpost_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/interpreter>
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/interpreter/include>)
  target_link_libraries(bezpost_${name} PUBLIC ${layer_USES})
  set_property(GLOBAL APPEND PROPERTY bezpost_layers bezpost_${name})
endfunction()

find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Keeps Value's copies word by word: see values/value.hpp.
  add_compile_options(-fno-tree-slp-vectorize)
  if(BEZPOST_LTO)
    # Fat objects, so that any compiler can link the installed libraries.
    set(lto_options -flto=auto -ffat-lto-objects)
  endif()
endif()

add_subdirectory(syntax)
add_subdirectory(values)
add_subdirectory(expand)
add_subdirectory(eval)
add_subdirectory(primitives)
bezpost_layer(engine SOURCES engine.cpp USES bezpost_primitives)
foreach(hot_layer values expand eval primitives)
  target_compile_options(bezpost_${hot_layer} PRIVATE ${lto_options})
endforeach()
add_subdirectory(system)
add_subdirectory(text)
add_subdirectory(output)
add_subdirectory(host)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(cli)
endif()
