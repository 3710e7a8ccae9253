def args = (3, 4) enddef;
def f(text t) = max(t) enddef;
show expandafter f args;  % expect: >> 4
expandafter def scantokens "made" = 7 enddef;
show made;  % expect: >> 7
