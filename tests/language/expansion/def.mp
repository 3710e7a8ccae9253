def five = 2 + 3 enddef;
show five * 2;  % expect: >> 8
def six := 6 enddef;
show six;  % expect: >> 6
