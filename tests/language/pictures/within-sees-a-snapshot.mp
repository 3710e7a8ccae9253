draw origin; draw right;
for o within currentpicture: draw o; endfor
show length currentpicture;  % expect: >> 4
