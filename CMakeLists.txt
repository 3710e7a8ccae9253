cmake_minimum_required(VERSION 3.25)
project(bezpost VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "A fast MetaPost interpreter with exact geometry")

# Inside another project, the geometry library must build where Boost and Cairo are missing.
set(wants_interpreter ON)
if(NOT PROJECT_IS_TOP_LEVEL AND NOT DEFINED BEZPOST_BUILD_INTERPRETER)
  find_package(Boost 1.74 QUIET)
  find_package(PkgConfig QUIET)
  if(Boost_FOUND AND PkgConfig_FOUND)
    pkg_check_modules(bezpost_all QUIET cairo fontconfig freetype2 fribidi harfbuzz kpathsea
                      libjpeg libpng)
  endif()
  if(NOT bezpost_all_FOUND)
    message(STATUS "bezpost: building only bezpost::geometry, for lack of the other libraries")
    set(wants_interpreter OFF)
  endif()
endif()

option(BEZPOST_BUILD_INTERPRETER "Build more than the geometry library" ${wants_interpreter})
option(BEZPOST_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BEZPOST_WERROR "Treat warnings as errors" OFF)
option(BEZPOST_UNITY "Compile each folder as one unit, which is several times quicker" ON)
option(BEZPOST_LTO "Optimise the program as a whole (GCC)" OFF)
option(BEZPOST_PGO "Optimise the interpreter by the counts of a training run (GCC)" OFF)
option(BEZPOST_QUICK_START "Link into the program the libraries that are slow to load" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
if(NOT PROJECT_IS_TOP_LEVEL)
  set_directory_properties(PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(GNUInstallDirs)

# Fused multiply-adds would make figures, and the exact predicates, differ between processors.
add_compile_options(-Wall -Wextra -ffp-contract=off $<$<BOOL:${BEZPOST_WERROR}>:-Werror>)
# Nothing reads errno or traps after arithmetic, and these change no result.
add_compile_options(-fno-math-errno -fno-trapping-math)

# Rounding to a whole number is then one instruction. Every x86 processor since 2011 has it.
if(BEZPOST_QUICK_START AND CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  add_compile_options(-msse4.1)
endif()

add_subdirectory(builtins)
if(BEZPOST_BUILD_INTERPRETER)
  add_subdirectory(interpreter)
endif()
if(BEZPOST_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(interpreter/cmake/packaging/install.cmake)
endif()
