bezpost_layer(numbers USES base regions)
