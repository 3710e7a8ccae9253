bezpost_layer(host USES picture limits)
