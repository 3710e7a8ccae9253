% The macro version of Area.
input area;
path flower; flower = for i = 0 upto 23: (100 + 30(i mod 2)) * dir 15i .. endfor cycle;
total := 0;
for i = 1 upto 4000: total := total + Area(flower rotated i shifted (i/100, 0)); endfor
message "result " & decimal round(total/4000);
end
