filenametemplate "old-%2c.mps";
beginfig(3); endfig;  % ships: old-03.mps
show outputtemplate;  % expect: >> "old-%2c.mps"
