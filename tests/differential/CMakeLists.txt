find_package(Python3 3.10 COMPONENTS Interpreter)
if(Python3_FOUND)
  foreach(numbers double scaled)
    add_test(NAME differential_${numbers}
             COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/compare_with_mpost.py
                     --numbers ${numbers} ${PROJECT_BINARY_DIR}/bezpost)
    set_tests_properties(differential_${numbers} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()
endif()
