show ("a", 1);  % error: expected `)`, but found `,`
