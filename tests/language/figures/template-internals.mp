newinternal string tag; tag := "draft"; newinternal size; size := 42;
outputformat := "svg"; outputtemplate := "%{tag}-%{size}-%{charcode}.%{outputformat}";
beginfig(1); endfig;  % ships: draft-42-1.svg
