bezpost_layer(runtime USES input host metrics)
