bezpost_layer(engine USES primitives)
