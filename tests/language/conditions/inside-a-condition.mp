show if if true: false else: true fi: 1 else: 2 fi;  % expect: >> 2
show if true if true: and false fi: 3 else: 4 fi;  % expect: >> 4
