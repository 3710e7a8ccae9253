def f(text t) = show t enddef;
expandafter f if true: (1) else: (2) fi;  % expect: >> 1
