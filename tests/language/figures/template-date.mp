outputtemplate := "%y-%2m-%2d-%H-%2M.eps";
beginfig(1); endfig;  % ships: 2001-02-03-4-05.eps
