find_package(Catch2 2.13 REQUIRED)

add_library(bezpost_test_main STATIC main.cpp)
target_link_libraries(bezpost_test_main PUBLIC Catch2::Catch2)
target_compile_definitions(bezpost_test_main PUBLIC CATCH_CONFIG_FAST_COMPILE)

# Test code spends its time in the libraries, and Catch2 is slow to optimise.
target_compile_options(bezpost_test_main PUBLIC -O0 $<$<NOT:$<CONFIG:Debug>>:-g0>)

set(private_headers ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/builtins
                    ${PROJECT_SOURCE_DIR}/interpreter)

# With PARTS, the cases named "PART/..." are a test for each part.
function(bezpost_test name)
  cmake_parse_arguments(PARSE_ARGV 1 test "" "" "SOURCES;USES;PARTS")
  add_executable(${name}_tests ${test_SOURCES})
  target_link_libraries(${name}_tests PRIVATE bezpost_test_main ${test_USES})
  target_include_directories(${name}_tests PRIVATE ${private_headers})
  target_compile_definitions(${name}_tests PRIVATE BEZPOST_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  set_target_properties(${name}_tests PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  if(NOT test_PARTS)
    add_test(NAME ${name} COMMAND ${name}_tests)
  endif()
  foreach(part IN LISTS test_PARTS)
    add_test(NAME ${name}/${part} COMMAND ${name}_tests --warn NoTests ${part}/*)
  endforeach()
endfunction()

add_subdirectory(geometry)
add_subdirectory(bench)
if(BEZPOST_BUILD_INTERPRETER)
  add_subdirectory(base)
  add_subdirectory(language)
  add_subdirectory(differential)
  add_subdirectory(text)
  add_subdirectory(output)
  add_subdirectory(embedding)
  add_subdirectory(cli)
  add_subdirectory(fuzz)
endif()
