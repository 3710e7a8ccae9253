% ours: mpost writes TFM files.
ligtable "a": "b" kern 1, skipto 1;  % warning: `ligtable` is ignored
charlist 1: 2;  % warning: `charlist` is ignored
extensible 1: 2, 3, 4, 5;  % warning: `extensible` is ignored
fontdimen 1: 0;  % warning: `fontdimen` is ignored
headerbyte 1: 0;  % warning: `headerbyte` is ignored
