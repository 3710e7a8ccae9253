bezpost_layer(diagnostics USES input host)
