# What `cmake --install` and CPack deliver.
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
  # For real mpost; the program has its own copies.
  install(FILES macros/area.mp macros/geometry.mp macros/winding.mp
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bezpost)
endif()
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

write_basic_package_version_file(bezpost-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/bezpost-config.cmake
              ${PROJECT_BINARY_DIR}/bezpost-config-version.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The bezpost authors")
set(CPACK_PACKAGE_DESCRIPTION "Runs MetaPost files unchanged, straight to PDF, SVG, PNG or EPS.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-lmodern, libharfbuzz0b, fontconfig-config")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "texlive-metapost, texlive-latex-base, libcairo2-dev, libharfbuzz-dev, libkpathsea-dev")
include(CPack)
