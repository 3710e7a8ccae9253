% The macro version of windingnumber over a grid of points.
input winding;
path flower; flower = for i = 0 upto 23: (100 + 30(i mod 2)) * dir 15i .. endfor cycle;
total := 0;
for i = 0 upto 79: for j = 0 upto 79:
  total := total + round windingnumber((3.5i - 139.13, 3.5j - 139.29), flower);
endfor endfor
message "result " & decimal total;
end
