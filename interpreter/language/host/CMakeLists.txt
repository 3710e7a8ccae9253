bezpost_layer(host USES numbers picture limits)
