bezpost_layer(syntax USES base)
target_link_libraries(bezpost_syntax PRIVATE $<BUILD_INTERFACE:Boost::headers>)
