add_library(bezpost_geometry STATIC
  arc_length.cpp
  area.cpp
  contacts.cpp
  crossings.cpp
  direction.cpp
  embedding.cpp
  envelope.cpp
  fit.cpp
  intersection.cpp
  joints.cpp
  monotone.cpp
  path.cpp
  pen.cpp
  ray.cpp
  region.cpp
  roots.cpp
  scanline.cpp
  simplify.cpp
  spline.cpp
  sweep.cpp
  winding.cpp
  winding_index.cpp
)
add_library(bezpost::geometry ALIAS bezpost_geometry)
target_compile_features(bezpost_geometry PUBLIC cxx_std_20)
target_include_directories(bezpost_geometry PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
