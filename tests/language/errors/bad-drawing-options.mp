draw origin withpen 3;  % error: what follows `withpen` must be a known pen, but is a numeric
draw origin withcolor "red";  % error: what follows `withcolor` must be a known color, but is a string
draw origin dashed 3;  % error: what follows `dashed` must be a known picture, but is a numeric
draw origin withprescript 3;  % error: a prescript must be a known string, but is a numeric
