if(TARGET bezpost_engine)
  bezpost_test(language SOURCES scripts_test.cpp USES bezpost_engine)
endif()
