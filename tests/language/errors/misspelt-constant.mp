draw fullcirle scaled 2;  % error: `scaled` cannot be applied to an unknown numeric and a numeric
% hint: `fullcircle`
