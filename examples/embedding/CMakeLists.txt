# A project of its own: it builds against an installed bezpost, or one fetched with
# -DBEZPOST_GIT_URL=...
cmake_minimum_required(VERSION 3.25)
project(bezpost_examples LANGUAGES CXX)

if(BEZPOST_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(bezpost GIT_REPOSITORY ${BEZPOST_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(bezpost)
elseif(NOT TARGET bezpost::geometry)
  find_package(bezpost REQUIRED)
endif()

add_executable(measure measure.cpp)
target_link_libraries(measure PRIVATE bezpost::geometry)

if(TARGET bezpost::interpreter)
  add_executable(render render.cpp)
  target_link_libraries(render PRIVATE bezpost::interpreter)
endif()
