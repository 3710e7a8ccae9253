outputtemplate := "%c.eps";
beginfig(1); draw 3; draw origin; endfig;  % error: what is drawn must be a known path, but is a numeric
% ships: 1.eps
beginfig(2); draw origin; endfig;  % ships: 2.eps
