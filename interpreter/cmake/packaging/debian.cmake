# The Debian package, which `./dev package` makes with CPack.
set(BEZPOST_PACKAGER "The bezpost authors <bezpost@users.noreply.github.com>" CACHE STRING
    "Who answers for the package, as NAME <ADDRESS>")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${BEZPOST_PACKAGER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "fast MetaPost interpreter with exact geometry")
set(CPACK_PACKAGE_DESCRIPTION
    "bezpost runs MetaPost files unchanged, straight to PDF, SVG, PNG or EPS, with
or without TeX. It can stand in for mpost, and adds areas, winding numbers,
Boolean operations and outlines.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_policy.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# HarfBuzz and FriBidi are loaded when they are first needed, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-lmodern, libharfbuzz0b, libfribidi0")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-urw-base35")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "texlive-metapost, texlive-latex-base, libcairo2-dev, \
libharfbuzz-dev, libjpeg-dev, libkpathsea-dev, libpng-dev")
include(CPack)
