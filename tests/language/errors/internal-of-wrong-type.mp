linecap := "round";  % error: the value for `linecap` must be a known numeric, but is a string
outputtemplate := 3;  % error: the value for `outputtemplate` must be a known string
linejoin := x;  % error: the value for `linejoin` must be a known numeric
