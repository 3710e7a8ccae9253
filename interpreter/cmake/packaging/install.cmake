# What `cmake --install` delivers.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/bezpost)

function(bezpost_install_component name folder)
  get_property(targets DIRECTORY ${folder} PROPERTY BEZPOST_LAYERS)
  list(APPEND targets bezpost_${name})
  list(REMOVE_DUPLICATES targets)
  set_target_properties(bezpost_${name} PROPERTIES EXPORT_NAME ${name})
  install(TARGETS ${targets} EXPORT bezpost-${name}
          ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/bezpost
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT bezpost-${name} NAMESPACE bezpost:: DESTINATION ${package_folder})
  install(DIRECTORY ${folder}/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endfunction()

bezpost_install_component(geometry builtins)
if(BEZPOST_BUILD_INTERPRETER)
  bezpost_install_component(interpreter interpreter)
  install(TARGETS bezpost)
  install(FILES docs/bezpost.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${CMAKE_CURRENT_LIST_DIR}/completion.bash
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME bezpost)

  # The names that stand in for mpost get a folder of their own, so the system's mpost stays.
  file(RELATIVE_PATH program ${CMAKE_INSTALL_FULL_LIBEXECDIR}/bezpost
       ${CMAKE_INSTALL_FULL_BINDIR}/bezpost)
  foreach(name mpost r-mpost)
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/links)
    file(CREATE_LINK ${program} ${PROJECT_BINARY_DIR}/links/${name} SYMBOLIC)
    install(FILES ${PROJECT_BINARY_DIR}/links/${name} DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/bezpost)
  endforeach()

  # For real mpost; the program has its own copies.
  install(FILES macros/area.mp macros/geometry.mp macros/winding.mp
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bezpost)
endif()
install(FILES README.md CONTRIBUTING.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

write_basic_package_version_file(bezpost-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/bezpost-config.cmake
              ${PROJECT_BINARY_DIR}/bezpost-config-version.cmake
        DESTINATION ${package_folder})

include(${CMAKE_CURRENT_LIST_DIR}/debian.cmake)
