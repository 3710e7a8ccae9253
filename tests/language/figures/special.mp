outputtemplate := "s.eps";
beginfig(1); special "0 setgray"; endfig;  % ships: s.eps
