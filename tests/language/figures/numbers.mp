outputtemplate := "%j-%c.eps";
beginfig(1); endfig;  % ships: numbers-1.eps
beginfig(2.6); endfig;  % ships: numbers-3.eps
beginfig(0); endfig;  % ships: numbers-0.eps
