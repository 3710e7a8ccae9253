find_package(Threads REQUIRED)

bezpost_test(output SOURCES render_test.cpp USES bezpost_output Threads::Threads)
