outputtemplate := "%j.%c";
beginfig(5); endfig;  % ships: template-of-mpost.5
