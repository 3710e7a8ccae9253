% ours: mpost goes on with infinities.
show 1e308 * 10;  % error: overflow
show 1e308 + 1e308;  % error: overflow
show mexp 1e6;  % error: overflow
show (1e200, 0) scaled 1e200;  % error: overflow
show fullcircle scaled 1e200 scaled 1e200;  % error: overflow
