% flags: double
show sind 349.2, cosd 500.1, sind -700.3;
% expect: >> -0.18738131458572468
% expect: >> -0.76716515181529943
% expect: >> 0.33709525842308391
