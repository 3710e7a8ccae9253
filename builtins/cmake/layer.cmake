# A layer is a folder and the library made of its sources. It may include the headers of the layers
# that it USES, and of those beneath them; the build refuses any other.
function(bezpost_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;GENERATED")
  set(target bezpost_${name})
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  file(GLOB headers CONFIGURE_DEPENDS *.hpp)
  if(sources OR layer_GENERATED)
    add_library(${target} STATIC ${sources} ${layer_GENERATED})
    bezpost_compile_as_unit(${target})
    set_property(SOURCE ${layer_GENERATED} PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
    set(scope PUBLIC)
  else()
    add_library(${target} INTERFACE)
    set(scope INTERFACE)
  endif()
  target_compile_features(${target} ${scope} cxx_std_20)
  target_include_directories(${target} ${scope} $<BUILD_INTERFACE:${layers_root}/include>)
  # A project that links a public library must not see the private headers.
  if(scope STREQUAL PUBLIC)
    target_include_directories(${target} PRIVATE ${layers_root})
  endif()
  set_property(DIRECTORY ${layers_root} APPEND PROPERTY BEZPOST_LAYERS ${target})

  list(TRANSFORM layer_USES PREPEND bezpost_)
  target_link_libraries(${target} ${scope} ${layer_USES})
  bezpost_check_includes(${target} USES ${layer_USES} FILES ${sources} ${headers})
endfunction()

# Most of a file's time goes to the standard headers, so a folder's files share one reading of them.
function(bezpost_compile_as_unit target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${BEZPOST_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  # GCC takes the included files for headers, in which private types would be a mistake.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()

function(bezpost_check_includes target)
  cmake_parse_arguments(PARSE_ARGV 1 check "" "" "USES;FILES")
  file(RELATIVE_PATH folders ${layers_root} ${CMAKE_CURRENT_SOURCE_DIR})
  foreach(used IN LISTS check_USES)
    get_property(beneath TARGET ${used} PROPERTY BEZPOST_FOLDERS)
    list(APPEND folders ${beneath})
  endforeach()
  list(REMOVE_DUPLICATES folders)
  set_target_properties(${target} PROPERTIES BEZPOST_FOLDERS "${folders}")

  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_includes.cmake)
  add_custom_command(
    OUTPUT includes.checked
    COMMAND ${CMAKE_COMMAND} "-DFILES=${check_FILES}" "-DFOLDERS=${folders}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch includes.checked
    DEPENDS ${check_FILES} ${script}
    COMMENT "Checking the includes of ${target}"
    VERBATIM)
  target_sources(${target} PRIVATE includes.checked)
endfunction()
