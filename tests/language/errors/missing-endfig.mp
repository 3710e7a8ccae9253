% ours: mpost reports this at `end`.
beginfig(1);  % error: never closed by `endgroup` or `endfig`
draw origin;
end  % note: came first
