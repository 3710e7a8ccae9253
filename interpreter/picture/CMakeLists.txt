bezpost_layer(picture USES base geometry)
