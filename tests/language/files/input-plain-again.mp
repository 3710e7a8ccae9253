% ours: TeX Live's file reports redundant equations when it is read twice.
input plain;
show cm;  % expect: >> 28.34645
