show a[1;  % error: expected `]`, but found `;`
show .5[1, 2;  % error: expected `]`, but found `;`
