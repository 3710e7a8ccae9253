draw origin
draw right;  % error: expected `;`, but found `draw`
% hint: end the statement before it
show 1;  % expect: >> 1
