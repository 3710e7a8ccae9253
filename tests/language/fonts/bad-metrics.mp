charlist 1: 2;
charlist 1: 3;  % error: character 1 is already in a `charlist`
ligtable "a": "b";  % error: `kern` or a ligature sign
ligtable "c": 300 kern 1;  % error: from 0 to 255
ligtable "d": "fi" =: 12;  % error: a string of one byte
extensible 7: 1, 2, 3;  % error: expected `,`
fontdimen 0: 1;  % error: from 1
