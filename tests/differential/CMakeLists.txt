find_package(Python3 3.10 COMPONENTS Interpreter)
if(Python3_FOUND)
  add_test(NAME differential
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/compare_with_mpost.py
                   ${PROJECT_BINARY_DIR}/bezpost)
  set_tests_properties(differential PROPERTIES SKIP_RETURN_CODE 77)
endif()
