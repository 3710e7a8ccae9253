% ours: the limit is our own.
% flags: memory=4e6
string s; s = "x"; forever: s := s & s; endfor  % error: memory
