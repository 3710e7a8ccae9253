# One library a layer, so that a dependency in the wrong direction fails to link.
function(bezpost_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "SOURCES;USES")
  add_library(bezpost_${name} STATIC ${layer_SOURCES})
  target_include_directories(bezpost_${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/interpreter>
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/interpreter/include>)
  target_link_libraries(bezpost_${name} PUBLIC ${layer_USES})
endfunction()

find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)

add_subdirectory(syntax)
add_subdirectory(values)
add_subdirectory(expand)
add_subdirectory(eval)
add_subdirectory(primitives)
bezpost_layer(engine SOURCES engine.cpp USES bezpost_primitives)
add_subdirectory(text)
add_subdirectory(output)
add_subdirectory(host)
add_subdirectory(cli)
