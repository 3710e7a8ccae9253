bezpost_layer(expand USES runtime)
