add_library(bezpost_geometry STATIC
  area.cpp
  contacts.cpp
  crossings.cpp
  embedding.cpp
  fit.cpp
  monotone.cpp
  ray.cpp
  region.cpp
  roots.cpp
  scanline.cpp
  simplify.cpp
  sweep.cpp
  winding.cpp
  winding_index.cpp
  arc_length.cpp
  direction.cpp
  envelope.cpp
  intersection.cpp
  path.cpp
  pen.cpp
  spline.cpp
)
add_library(bezpost::geometry ALIAS bezpost_geometry)
target_compile_features(bezpost_geometry PUBLIC cxx_std_20)
target_include_directories(bezpost_geometry PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
