show 1 \ + relax 2 \\ + 3;  % expect: >> 6
def f(text t) = show t enddef;
expandafter f \ (4);  % expect: >> 4
