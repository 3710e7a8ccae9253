outputtemplate := "f%3c-%1c-%%.eps";
beginfig(12); endfig;  % ships: f012-12-%.eps
