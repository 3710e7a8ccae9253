bezpost_layer(eval USES expand)
