bezpost_layer(values USES picture syntax)
