show a[i];  % error: a subscript must be a known numeric, but is an unknown numeric
