show (year, month, day);  % expect: >> (2001,2,3)
show (hour, minute, time);  % expect: >> (4,5,245)
year := 1999; show year;  % expect: >> 1999
