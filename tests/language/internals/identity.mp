show jobname;  % expect: >> "identity"
show numbersystem;  % expect: >> "double"
show numberprecision;  % expect: >> 16
show mpversion;  % expect: >> "2.02"
