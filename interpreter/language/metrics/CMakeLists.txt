bezpost_layer(metrics USES base)
