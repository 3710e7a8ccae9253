draw origin
draw right;  % error: expected `;`, but found `addto`
show 1;  % expect: >> 1
