% Declaring variables whose names may hold subscripts. MetaPost cannot declare `a1.c` alone, only
% all of `a[].c`, which forgets their values. So a variable is declared only if its type is wrong.
%
% These are private names of `boxes`, but MetaUML and others rest on them. Such packages put a name
% in the string `_n_` and spell it `_n`, and know by `_n_cur_` that `boxes` is loaded.

string _n_, _n_cur_;
_n_cur_ := "";
def _n = scantokens (_n_) enddef;

vardef generic_declare(text type) text names =
  forsuffixes name_ = names:
    if not type name_: expandafter type scantokens generisize(str name_); fi
  endfor
enddef;

vardef generic_redeclare(text type) text names =
  forsuffixes name_ = names: expandafter type scantokens generisize(str name_); endfor
enddef;

% Puts `[]` for each subscript in a name: "a1b[-2.5]c" becomes "a[]b[]c".
vardef generisize(expr name) =
  save generic_, char_, in_subscript_; string generic_, char_; boolean in_subscript_;
  generic_ := "";
  in_subscript_ := false;
  for at_ = 1 upto length name:
    char_ := substring (at_ - 1, at_) of name;
    if (char_ = "[") or ((char_ >= "0") and (char_ <= "9")):
      if not in_subscript_: generic_ := generic_ & "[]"; fi
      in_subscript_ := true;
    elseif (char_ = "]") or (char_ = " "):
      in_subscript_ := false;
    elseif not (in_subscript_ and ((char_ = ".") or (char_ = "-"))):
      generic_ := generic_ & char_;
      in_subscript_ := false;
    fi
  endfor
  generic_
enddef;
