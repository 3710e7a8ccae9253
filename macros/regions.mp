% Regions: union, difference, holes, outlines and offsets (docs/regions.md).

if known bezpostversion:
  input geometry;
  bezpostgeometry "regions";
else:
  errmessage "`input regions' needs bezpost";
fi
