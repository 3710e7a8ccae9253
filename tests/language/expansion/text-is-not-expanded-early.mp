def ignore(text t) = enddef;
ignore(if for undefined 1/0 fi fi);
def twice(text t) = t; t enddef;
n = 0; twice(n := n + 1);
show n;  % expect: >> 2
