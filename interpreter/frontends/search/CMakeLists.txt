pkg_check_modules(bezpost_kpathsea REQUIRED IMPORTED_TARGET GLOBAL kpathsea)

bezpost_layer(search USES host text images)
target_link_libraries(bezpost_search PRIVATE PkgConfig::bezpost_kpathsea)
