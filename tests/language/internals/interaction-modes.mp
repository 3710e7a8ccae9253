batchmode; errorstopmode; scrollmode; nonstopmode;
show 1;  % expect: >> 1
