% Photographs (docs/output.md).

% MetaFun has an `externalfigure` of its own, which is a statement.
if known context_spec: endinput; fi

if known bezpostversion: bezpostgeometry "extras"; fi

vardef externalfigure primary file_name = image_in_file_ file_name enddef;
