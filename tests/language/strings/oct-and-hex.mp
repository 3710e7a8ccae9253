show oct "777";  % expect: >> 511
show hex "fF";  % expect: >> 255
show hex "";  % expect: >> 0
show hex "FFF";  % expect: >> 4095
