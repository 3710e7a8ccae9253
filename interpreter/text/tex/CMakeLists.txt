bezpost_layer(tex USES fonts)
