bezpost_test(text SOURCES readers_test.cpp USES bezpost_text)
