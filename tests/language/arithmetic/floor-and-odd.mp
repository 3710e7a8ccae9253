show floor 2.7;  % expect: >> 2
show floor -2.1;  % expect: >> -3
show odd 3;  % expect: >> true
show odd -3;  % expect: >> true
show odd 2.6;  % expect: >> true
show odd 2.4;  % expect: >> false
