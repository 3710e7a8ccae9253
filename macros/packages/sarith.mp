% Arithmetic on numbers that are written as strings, such as "6.7e-11". An operand may also be a
% numeric. Results are strings of up to 14 digits.

input marith;
input common/wide;

vardef Scvnum primary a = wide_(a)/wide_one_ enddef;
vardef Sabs primary a = wide_string_(length wide_(a)) enddef;

primarydef a Smul b = wide_string_(wide_product_(wide_(a), wide_(b))) enddef;
primarydef a Sdiv b = wide_string_(wide_quotient_(wide_(a), wide_(b))) enddef;
secondarydef a Sadd b = wide_string_(wide_(a) + wide_(b)) enddef;
secondarydef a Ssub b = wide_string_(wide_(a) - wide_(b)) enddef;
tertiarydef a Sleq b = (wide_(a) <= wide_(b)) enddef;
tertiarydef a Sneq b = (wide_(a) <> wide_(b)) enddef;
