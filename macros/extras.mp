% What people know from MetaFun and luamplib: labels from strings (docs/labels.md), and gradients
% (docs/output.md).

input extras/textext;
input extras/gradients;
