if false: if true: show 1; else: show 2; fi else: show 3; fi  % expect: >> 3
if true: show 4; elseif 1/0: if fi else: show 5; fi  % expect: >> 4
