% ours: TeX Live's sarith has about seven digits, and always writes four before the point.
input sarith;
show 1 Sadd 2 Smul 3;           % expect: >> "7"
show "1e-7" Ssub "3E-7";        % expect: >> "-2e-7"
show "6.02e+23" Smul " .5 ";    % expect: >> "3.01e23"
show 1 Sdiv 3;                  % expect: >> "0.33333333333333"
show "1e12" Sadd 1;             % expect: >> "1.000000000001e12"
show "0.1" Sadd "0.2";          % expect: >> "0.3"
show "9999.5" Sadd "+.5";       % expect: >> "1e4"
show 3 Sadd -3;                 % expect: >> "0"
show Sabs "-1/800";             % expect: >> "0.00125"
show Scvnum "1.5e2";            % expect: >> 150
show "1e-30" Sleq 0;            % expect: >> false
show "2." Sneq 1 Sadd 1;        % expect: >> false

x := Scvnum "1.2.3";  % error: `1.2.3` is not a number
x := Scvnum "1e";     % error: `1e` is not a number
x := Scvnum "-";      % error: `-` is not a number
x := Scvnum "1/0";    % error: `1/0` is not a number
x := Scvnum "1e999";  % error: too large
x := Scvnum origin;   % error: A number is needed
x := Scvnum y;        % error: A known number is needed
