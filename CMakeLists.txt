cmake_minimum_required(VERSION 3.25)
project(bezpost VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A fast MetaPost interpreter with exact geometry")

option(BEZPOST_BUILD_INTERPRETER "Build the interpreter, not only the geometry library" ON)
option(BEZPOST_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BEZPOST_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Fused multiply-adds would make figures, and the exact predicates, differ between processors.
add_compile_options(-Wall -Wextra -ffp-contract=off $<$<BOOL:${BEZPOST_WERROR}>:-Werror>)

add_subdirectory(builtins)
if(BEZPOST_BUILD_INTERPRETER)
  add_subdirectory(interpreter)
endif()
if(BEZPOST_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
