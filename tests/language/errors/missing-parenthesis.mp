show (1 + 2;  % error: expected `)`, but found `;`
show 4;  % expect: >> 4
