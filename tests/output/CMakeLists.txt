
bezpost_test(output SOURCES render_test.cpp USES bezpost_output)
