showtoken +, sqrt, if, addto, .., :=, linecap;
% expect: > +=+
% expect: > sqrt=sqrt
% expect: > if=if
% expect: > addto=addto
% expect: > ..=..
% expect: > :==:=
% expect: > linecap=linecap
let root = sqrt; showtoken root;  % expect: > root=sqrt
showtoken (, );
% expect: > (=left delimiter
% expect: > )=right delimiter
