show textpart nullpicture, length dashpart nullpicture;
% expect: >> ""
% expect: >> 0
show length pathpart nullpicture, colormodel nullpicture;
% expect: >> 0
% expect: >> 0
