3 := 4;  % error: only a variable can stand before `:=`
for i = 1: i := 2; endfor  % error: only a variable can stand before `:=`
