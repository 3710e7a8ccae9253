bezpost_layer(base)
