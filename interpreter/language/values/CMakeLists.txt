bezpost_layer(values USES numbers picture syntax)
