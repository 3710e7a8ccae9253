bezpost_layer(evaluation USES expansion)
