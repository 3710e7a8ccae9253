delimiters << >>;
def count(text t) = 0 for i = t: + 1 endfor enddef;
show count<<(1, 2), <<3, 4>>, 5>>;  % expect: >> 3
def twice(text t) = t 1) + t 2) enddef;
show twice<< ( >>;  % expect: >> 3
