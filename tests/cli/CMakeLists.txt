# Tests of the real program, as a user runs it.
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
if(BEZPOST_SANITIZED)
  list(REMOVE_ITEM suites test_packages.py)  # An outside project cannot link such libraries.
endif()
foreach(suite IN LISTS suites)
  string(REGEX REPLACE "^test_(.*).py$" "cli_\\1" name ${suite})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B run_suite.py ${suite}
                           ${PROJECT_BINARY_DIR}/skipped/${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77
    ENVIRONMENT "BEZPOST=$<TARGET_FILE:bezpost>;BEZPOST_SANITIZED=${BEZPOST_SANITIZED}")
endforeach()

add_test(NAME winding_cases
         COMMAND Python3::Interpreter -B
                 ${PROJECT_SOURCE_DIR}/tests/geometry/winding/check_winding.py
                 $<TARGET_FILE:bezpost>)
add_test(NAME region_cases
         COMMAND Python3::Interpreter -B
                 ${PROJECT_SOURCE_DIR}/tests/geometry/regions/check_regions.py
                 $<TARGET_FILE:bezpost>)
