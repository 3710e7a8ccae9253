show 2 ** 3 ** 2;  % expect: >> 64
show 36 / 3 ** 2;  % expect: >> 144
show (-3) ** 2 * 2;  % expect: >> 18
