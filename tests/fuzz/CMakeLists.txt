option(BEZPOST_BUILD_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
if(NOT BEZPOST_BUILD_FUZZERS)
  return()
endif()

function(bezpost_fuzzer name)
  add_executable(fuzz_${name} ${name}.cpp)
  target_include_directories(fuzz_${name} PRIVATE
    ${PROJECT_SOURCE_DIR}/tests ${PROJECT_SOURCE_DIR}/interpreter)
  target_compile_definitions(fuzz_${name} PRIVATE BEZPOST_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(fuzz_${name} PRIVATE ${ARGN})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endfunction()

bezpost_fuzzer(interpreter bezpost_language bezpost_search bezpost_output)
bezpost_fuzzer(regions bezpost::geometry bezpost_base)
foreach(reader dvi font_map label tfm vf)
  bezpost_fuzzer(${reader} bezpost_text)
endforeach()
