% What people know from MetaFun and luamplib: labels from strings (docs/labels.md), and gradients
% and photographs (docs/output.md).

input extras/textext;
input extras/gradients;
input extras/images;
