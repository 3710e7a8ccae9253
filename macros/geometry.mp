% The geometry builtins: areas, winding numbers, crossings, spans and more (docs/geometry.md).
% Under mpost, which has no builtins, this gives the macro versions of the paper's names.

if known bezpostversion:
  bezpostgeometry;
else:
  input area;
  input winding;
fi
