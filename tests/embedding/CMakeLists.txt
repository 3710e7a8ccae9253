find_package(Threads REQUIRED)
bezpost_test(embedding SOURCES interpreter_test.cpp USES bezpost::interpreter Threads::Threads)

add_subdirectory(${PROJECT_SOURCE_DIR}/examples/embedding examples)
add_test(NAME example_measure COMMAND measure)
add_test(NAME example_render COMMAND render)
set_tests_properties(example_measure PROPERTIES
  PASS_REGULAR_EXPRESSION "area 314.247\nwinding number 1")
set_tests_properties(example_render PROPERTIES PASS_REGULAR_EXPRESSION "<svg.*width=\"20pt\"")
