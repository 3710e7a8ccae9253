outputtemplate := "%c.eps"; charcode := 7;
shipout image(draw origin);  % ships: 7.eps
show outputfilename;  % expect: >> "7.eps"
