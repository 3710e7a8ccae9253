show (1, 2, 3, 4, 5);  % error: expected `)`, but found `,`
