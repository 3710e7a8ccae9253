% ours: the limit is our own.
% flags: memory=4e6
def f(text t) = f(t t) enddef; f(x);  % error: memory
