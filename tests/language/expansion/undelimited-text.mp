def run text t = t; show "after" enddef;
run show begingroup save x; x = 1; x endgroup;
% expect: >> 1
% expect: >> "after"
begingroup run show 2 endgroup;
% expect: >> 2
% expect: >> "after"
