bezpost_test(exact_geometry
  SOURCES boolean_test.cpp crossings_test.cpp outline_test.cpp region_test.cpp winding_test.cpp
  USES bezpost::geometry)
if(BEZPOST_BUILD_INTERPRETER)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(peer_cairo REQUIRED IMPORTED_TARGET cairo)
  target_sources(exact_geometry_tests PRIVATE cairo_coverage_test.cpp cairo_stroke_test.cpp)
  target_link_libraries(exact_geometry_tests PRIVATE PkgConfig::peer_cairo)
endif()

bezpost_test(curves SOURCES curves_test.cpp USES bezpost::geometry)
