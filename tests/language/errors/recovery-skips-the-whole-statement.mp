% ours: mpost goes on inside the statement.
show 1/0 + begingroup show "inside"; 1 endgroup if true: + 1 fi for i = 1, 2: + i endfor;  % error: division by zero
show "next";  % expect: >> "next"
