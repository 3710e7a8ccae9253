bezpost_layer(expansion USES runtime)
