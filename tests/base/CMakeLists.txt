find_package(Threads REQUIRED)
bezpost_test(base SOURCES base_test.cpp USES bezpost_system Threads::Threads)
