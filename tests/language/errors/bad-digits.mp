show oct "8";  % error: "8" is not a number in base 8
show hex "g";  % error: "g" is not a number in base 16
