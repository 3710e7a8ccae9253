bezpost_layer(numbers USES base geometry)
