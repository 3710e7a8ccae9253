% ours: the default is a PDF file.
beginfig(1); endfig;  % ships: default-name-1.pdf
outputformat := "svg";
beginfig(2); endfig;  % ships: default-name-2.svg
