set(layers_root ${CMAKE_CURRENT_SOURCE_DIR})
include_directories(${PROJECT_SOURCE_DIR}/builtins)

find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Keeps Value's copies word by word: see language/values/value.hpp.
  add_compile_options(-fno-tree-slp-vectorize)
  if(BEZPOST_LTO)
    # Fat objects, so that any compiler can link the installed libraries.
    set(lto_options -flto=auto -ffat-lto-objects)
  endif()
endif()

foreach(folder base picture language text output frontends)
  add_subdirectory(${folder})
endforeach()
foreach(hot_layer numbers values input runtime expansion evaluation primitives)
  target_compile_options(bezpost_${hot_layer} PRIVATE ${lto_options})
endforeach()
# A dictionary leads the fuzzer through the language, at half the cost of tracing comparisons.
if(BEZPOST_BUILD_FUZZERS AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  foreach(layer syntax values input runtime expansion evaluation primitives)
    target_compile_options(bezpost_${layer} PRIVATE -fno-sanitize-coverage=trace-cmp)
  endforeach()
endif()
# These wait for files and libraries, so more optimising would only lengthen the build.
foreach(cold_layer metrics system fonts tex builtin_fonts builtin_source builtin_layout
                   builtin_text text search)
  target_compile_options(bezpost_${cold_layer} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()
if(BEZPOST_PGO AND BEZPOST_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_subdirectory(cmake/tuning)
endif()
