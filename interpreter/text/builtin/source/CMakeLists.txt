bezpost_layer(builtin_source USES base)
target_link_libraries(bezpost_builtin_source PRIVATE $<BUILD_INTERFACE:Boost::headers>)
