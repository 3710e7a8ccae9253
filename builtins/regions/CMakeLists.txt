bezpost_layer(regions USES curves)
