option(BEZPOST_BUILD_BENCHMARKS "Build the benchmarks of the geometry" OFF)
if(NOT BEZPOST_BUILD_BENCHMARKS)
  return()
endif()

find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(peers REQUIRED IMPORTED_TARGET 2geom cairo)

add_executable(geometry_bench geometry_bench.cpp)
target_include_directories(geometry_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(geometry_bench PRIVATE bezpost::geometry benchmark::benchmark PkgConfig::peers)

add_executable(regions_bench regions_bench.cpp)
target_include_directories(regions_bench PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(regions_bench PRIVATE bezpost::geometry)
