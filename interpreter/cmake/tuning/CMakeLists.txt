# Profile-guided optimisation. The language is first built with counters, into a program that runs
# training.mp. The real layers wait for those counts.
set(profile_options --param=profile-func-internal-id=1) # Names functions alike in both builds.

add_executable(bezpost_training train.cpp)
target_include_directories(bezpost_training PRIVATE ${layers_root})
set(untrained_layers bezpost_host bezpost_metrics bezpost_syntax)
target_link_libraries(bezpost_training PRIVATE ${untrained_layers})
target_link_options(bezpost_training PRIVATE -fprofile-generate)
add_custom_target(bezpost_profile DEPENDS trained)

foreach(layer values input runtime expansion evaluation primitives language)
  set(real bezpost_${layer})
  set(twin counting_${layer})
  get_target_property(folder ${real} SOURCE_DIR)
  file(GLOB sources ${folder}/*.cpp)
  add_library(${twin} OBJECT ${sources})
  bezpost_compile_as_unit(${twin})
  target_include_directories(${twin} PRIVATE ${layers_root})
  target_compile_definitions(${twin} PRIVATE $<TARGET_PROPERTY:${real},COMPILE_DEFINITIONS>)
  target_compile_options(${twin} PRIVATE -fprofile-generate ${profile_options})
  target_link_libraries(${twin} PRIVATE ${untrained_layers})
  target_link_libraries(bezpost_training PRIVATE ${twin})

  # GCC writes the counts beside one object file, and looks for them beside the other.
  set(counts ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${twin}.dir/Unity/unity_0_cxx.cxx.gcda)
  list(APPEND all_counts ${counts})
  list(APPEND hand_over COMMAND ${CMAKE_COMMAND} -E copy ${counts}
       $<TARGET_PROPERTY:${real},BINARY_DIR>/CMakeFiles/${real}.dir/Unity/)
  add_dependencies(${real} bezpost_profile)
  target_compile_options(${real} PRIVATE -fprofile-use -fprofile-partial-training ${profile_options})
endforeach()

add_custom_command(
  OUTPUT trained
  COMMAND ${CMAKE_COMMAND} -E rm -f ${all_counts}
  COMMAND bezpost_training ${CMAKE_CURRENT_SOURCE_DIR}/training.mp
  ${hand_over}
  COMMAND ${CMAKE_COMMAND} -E touch trained
  DEPENDS bezpost_training training.mp
  COMMENT "Counting where the interpreter spends its time"
  VERBATIM)
