% A little of all that scripts commonly do, from which the compiler learns which branches are hot.

% Recursion, conditions and arguments.
vardef gcd(expr a, b) = if b = 0: a else: gcd(b, a mod b) fi enddef;
vardef choose(expr n, k) =
  if (k = 0) or (k >= n): 1 else: choose(n - 1, k - 1) + choose(n - 1, k) fi
enddef;
def tree(expr root, heading, depth) =
  if depth > 0:
    draw root -- root + 3depth * dir heading withpen pencircle scaled (depth/4);
    for turn = -25, 30: tree(root + 3depth * dir heading, heading + turn, depth - 1); endfor
  fi
enddef;
total := choose(15, 7) for i = 1 upto 500: + gcd(7i, 360) endfor;
beginfig(1); tree(origin, 90, 9); endfig;

% Arithmetic on numbers, pairs, and colours used as vectors.
pair place, speed; color corner[];
place := (1, 0); speed := (0, 1);
for t = 0 step .01 until 60:
  speed := speed - .01place / (abs place ** 3);
  place := place + .01speed;
  total := max(total / 2, xpart place, 1) + sqrt abs(speed dotprod place) - floor t;
  exitif length place > 50;
endfor
vardef projected(expr v) = (redpart v - .4greenpart v, bluepart v - .3greenpart v) * 20 enddef;
beginfig(2);
  for i = 0 upto 25: for j = 0 upto 25:
    for k = 0 upto 3:
      corner[k] := (i + k mod 2, j + k div 2, sind 20i * cosd 15j) / 3;
    endfor
    fill for k = 0, 1, 3, 2: projected(corner[k]) -- endfor cycle withcolor (i/25)[red, white];
  endfor endfor
endfig;

% Equations.
vardef circumcentre(expr a, b, c) =
  save x, y;
  z1 = .5[a, b];  z2 = .5[b, c];
  z0 = z1 + whatever * (b - a) rotated 90 = whatever[z2, z2 + (c - b) zscaled up];
  z0
enddef;
vardef slope(expr p) =
  save left_x, left_y, right_x, right_y;
  (left_x, 2left_y) = point 0 of p;
  (right_x, 2right_y) = precontrol 1 of p;
  (2right_y - 2left_y) / (1 + (right_x - left_x) * (right_x - left_x))
enddef;
for i = 1 upto 1500: place := circumcentre(dir i, 2dir(i + 100), (i/500, -3) shifted down); endfor

% Packages declare their local variables, set them by equations, and choose among many options.
boolean in_perspective, is_traced; in_perspective := true; is_traced := false;
def along(expr v) = redpart v enddef;
def inner_product(expr a, b) =
  (along(a) * along(b) + greenpart a * greenpart b + bluepart a * bluepart b)
enddef;
def reflection(expr ray, normal) =
  begingroup
    save unit, bounced, size, share; color unit, bounced; numeric size, share;
    size = along(normal) ++ greenpart normal ++ bluepart normal;
    if size > 0: unit = normal / size; else: unit = black; fi
    share = inner_product(ray, unit);
    if is_traced:
      if share < 0: message "from behind"; else: show ray, normal, share; fi
    elseif not in_perspective:
      bounced = (along(ray), greenpart ray, 0);
    else:
      bounced = ray - 2share * unit;
    fi
    (bounced)
  endgroup
enddef;
for i = 1 upto 12000:
  corner0 := reflection(reflection((1, i/4000, 2) - corner1, corner2), (0, 1, i mod 3));
endfor

% Paths.
path loop, chord;
beginfig(3);
  for i = 1 upto 150:
    loop := for k = 0 upto 8: (40 + 9cosd(i + 80k)) * dir 40k .. endfor cycle;
    chord := (-60, i/20){right} ... (60, 5) -- (70, 0);
    for k = 0 upto length loop - 1:
      total := slope(subpath (k, k + 1) of loop) + angle(postcontrol k of loop - point k of loop)
        + length(point k + 1/2 of loop);
    endfor
    drawarrow chord cutbefore loop dashed evenly;
    filldraw fullcircle scaled 2 rotated i shifted point arctime i of loop of loop;
  endfor
  draw bbox currentpicture;
endfig;

% Strings and text arguments.
string word;
def sum(text terms) = (0 for term = terms: + term endfor) enddef;
for i = 1 upto 1500:
  word := decimal i & "," & decimal round(i/7);
  for k = 1 upto length word: if substring (k - 1, k) of word = ",": total := k; fi endfor
  forsuffixes side = top, bot: mark.side[i] := sum(scantokens word); endfor
endfor
