bezpost_layer(picture USES base regions)
