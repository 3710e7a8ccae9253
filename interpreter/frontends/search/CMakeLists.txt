pkg_check_modules(bezpost_kpathsea REQUIRED IMPORTED_TARGET GLOBAL kpathsea)

file(GLOB_RECURSE macros CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/macros/*.mp)
add_custom_command(
  OUTPUT embedded_macros.cpp
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/macros -DOUTPUT=embedded_macros.cpp
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_macros.cmake
  DEPENDS ${macros} embed_macros.cmake
  VERBATIM)

bezpost_layer(search USES host text)
target_sources(bezpost_search PRIVATE embedded_macros.cpp)
set_source_files_properties(embedded_macros.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(bezpost_search PRIVATE PkgConfig::bezpost_kpathsea)
