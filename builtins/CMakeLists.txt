include(cmake/layer.cmake)
set(layers_root ${CMAKE_CURRENT_SOURCE_DIR})
add_subdirectory(curves)
add_subdirectory(regions)

add_library(bezpost_geometry INTERFACE)
add_library(bezpost::geometry ALIAS bezpost_geometry)
target_link_libraries(bezpost_geometry INTERFACE bezpost_regions)
