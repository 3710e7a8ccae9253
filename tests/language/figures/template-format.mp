outputformat := "svg"; outputtemplate := "%j.%o";
beginfig(1); endfig;  % ships: template-format.svg
