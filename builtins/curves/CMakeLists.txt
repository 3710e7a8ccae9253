bezpost_layer(curves)
