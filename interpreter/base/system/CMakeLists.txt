bezpost_layer(system USES base)
