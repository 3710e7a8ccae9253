picture v; v = image(fill unitsquare);
show urcorner penpart v, length dashpart v, textpart v, fontpart v;
% expect: >> (0,0)
% expect: >> 0
% expect: >> ""
% expect: >> ""
show (xpart v, ypart v), (xxpart v, xypart v, yxpart v, yypart v);
% expect: >> (0,0)
% expect: >> (0,0,0,0)
show prescriptpart v, postscriptpart v;
% expect: >> ""
% expect: >> ""
