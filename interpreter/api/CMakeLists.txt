bezpost_layer(interpreter USES engine search output)
add_library(bezpost::interpreter ALIAS bezpost_interpreter)
