outputtemplate := "%3{charcode}-%3c.mps";
beginfig(2); endfig;  % ships: 2-002.mps
beginfig(-1); endfig;  % ships: -1-ps.mps
year := 3.6; outputtemplate := "%3y.mps";
beginfig(1); endfig;  % ships: 004.mps
