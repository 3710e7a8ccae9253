show nullpicture;
% expect: >> Edge structure at line 1:
% expect: End edges
