bezpost_layer(input USES values limits)
