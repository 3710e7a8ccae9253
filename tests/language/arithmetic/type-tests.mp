def types(expr v) =
  message "" if numeric v: & "numeric " fi if pair v: & "pair " fi if color v: & "color " fi
    if rgbcolor v: & "rgbcolor " fi if cmykcolor v: & "cmykcolor " fi if path v: & "path " fi
    if pen v: & "pen " fi if picture v: & "picture " fi if string v: & "string " fi
    if boolean v: & "boolean " fi if transform v: & "transform " fi
enddef;
types(1);  % expect: numeric
types((1, 2));  % expect: pair
types(red);  % expect: color rgbcolor
types((1, 2, 3, 4));  % expect: cmykcolor
types(fullcircle);  % expect: path
types(pencircle);  % expect: pen
types(nullpicture);  % expect: picture
types("");  % expect: string
types(true);  % expect: boolean
types(identity);  % expect: transform
