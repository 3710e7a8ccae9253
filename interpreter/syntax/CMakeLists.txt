bezpost_layer(syntax SOURCES lexer.cpp output_template.cpp source_map.cpp)
target_link_libraries(bezpost_syntax PRIVATE $<BUILD_INTERFACE:Boost::headers>)
