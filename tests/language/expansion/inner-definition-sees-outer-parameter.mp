def outer_macro(text t) = vardef inner_macro = t enddef; enddef;
outer_macro(1 + 2);
show inner_macro * 2;  % expect: >> 6
