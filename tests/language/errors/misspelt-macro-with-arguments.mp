begnfig(1);  % error: this is not a statement, but an unknown numeric on its own
% hint: `beginfig`
