show 1 + ;  % error: expected an expression, but found `;`
show 4;  % expect: >> 4
