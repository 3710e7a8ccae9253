bezpost_layer(limits USES base)
