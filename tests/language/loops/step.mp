for i = 1 step 2 until 6: show i; endfor
% expect: >> 1
% expect: >> 3
% expect: >> 5
for i = 1 step -.5 until 0: show i; endfor
% expect: >> 1
% expect: >> 0.5
% expect: >> 0
for i = 2 upto 1: show i; endfor
for i = 2 downto 1: show i; endfor
% expect: >> 2
% expect: >> 1
