% ours: mpost drops the escape.
outputtemplate := "%q.pdf";
shipout nullpicture;  % error: unknown escape
