pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)

add_executable(bezpost
  command_line.cpp compare_report.cpp diagnostic_text.cpp disk_host.cpp job.cpp main.cpp prompt.cpp
  terminal.cpp watch.cpp)
target_compile_definitions(bezpost PRIVATE BEZPOST_VERSION="${PROJECT_VERSION}")
target_link_libraries(bezpost PRIVATE bezpost_engine bezpost_host bezpost_output PkgConfig::libedit)
