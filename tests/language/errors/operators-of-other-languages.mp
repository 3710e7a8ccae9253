a := 1;
if a == 1: fi;  % error: a condition must be a known boolean
% hint: did you mean `=`?
show sqrt(a^2);  % error: `sqrt` cannot be applied
% hint: did you mean `**`?
