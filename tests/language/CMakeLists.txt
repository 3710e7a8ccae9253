bezpost_test(language SOURCES scripts_test.cpp USES bezpost_language)

find_package(Python3 COMPONENTS Interpreter)
if(Python3_FOUND)
  foreach(check check_plain_names check_with_mpost)
    add_test(NAME language_${check}
             COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${check}.py)
    set_tests_properties(language_${check} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()
endif()
