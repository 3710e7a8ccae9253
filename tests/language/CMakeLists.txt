file(GLOB topics CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(FILTER topics INCLUDE REGEX "^[a-z]+$")
bezpost_test(language SOURCES scripts_test.cpp USES bezpost_language PARTS ${topics})

find_package(Python3 COMPONENTS Interpreter)
if(Python3_FOUND)
  foreach(check check_plain_names check_with_mpost)
    add_test(NAME ${check}
             COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${check}.py)
    set_tests_properties(${check} PROPERTIES SKIP_RETURN_CODE 77)
  endforeach()
endif()
