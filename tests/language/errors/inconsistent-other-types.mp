string s; s = "a";
s = "b";  % error: inconsistent equation
z1 = (1, 2);
z1 = (1, 3);  % error: inconsistent equation (off by 1)
path p; p = fullcircle;
p = fullcircle;  % error: redundant or inconsistent equation: both sides are known
