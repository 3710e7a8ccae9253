% What people know from MetaFun and luamplib: labels from strings (docs/labels.md), and gradients
% and photographs (docs/output.md).

if known bezpostversion: bezpostgeometry "extras"; else: let every_digit_ = decimal; fi

input extras/textext;
input extras/gradients;
input extras/images;
