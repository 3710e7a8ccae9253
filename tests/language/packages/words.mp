input string;
string line; line := "  ab" & char 9 & "12.5   c,d ";
show loptok line;  % expect: >> "ab"
show loptok line;  % expect: >> "12.5"
show line;         % expect: >> "c,d "
show loptok line;  % expect: >> "c,d"
show loptok line;  % expect: >> ""

show isdigit "0" and isdigit "9";                    % expect: >> true
show isdigit "" or isdigit "/" or isdigit ":";       % expect: >> false
show (cspan("123ab", isdigit), cspan("", isdigit));  % expect: >> (3,0)
show (cspan("a,b", "," <>), cspan("ab", "," <>));    % expect: >> (1,2)
