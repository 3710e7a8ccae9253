bezpost_layer(runtime USES diagnostics metrics)
