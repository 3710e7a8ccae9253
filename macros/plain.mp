% The plain macros: the vocabulary that "A User's Manual for MetaPost" builds on the primitives.
% Only primitives that mpost has are used, so `mpost -ini` can load this file too.
%
% Scripts see more of a macro than its result, and so these things are fixed:
%  - Its kind. A vardef's name can be a suffix and its body is a group; a def's tokens join the
%    expression around it.
%  - The order of its arithmetic, because scripts compare results with `=`.
%  - What it calls. Packages redefine `draw`, `fill`, `label` or `shipout` and expect the macros
%    built on them to follow. Scripts also take names like `max` for their own variables, so a macro
%    here uses a primitive wherever that will do.
%  - The names with an underscore that outlive a call. They look private, but packages use them.

delimiters ();

string base_name, base_version;
base_name := "plain";
base_version := "1.005";  % of the TeX Live macros that these can stand in for

warningcheck := tracinglostchars := 1;

input plain/language;
input plain/paths;
input plain/styles;
input plain/drawing;

% Being outer, these stop a definition or an argument that was never closed.
let bye = end;
outer bye, end;
