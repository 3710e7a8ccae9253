% A curve that crosses itself, with its regions coloured by winding number: warm where it runs
% counterclockwise round them, cool where it runs clockwise.
input geometry;

vardef shade(expr w) =
  if w > 0: (w / 4)[(1, 0.93, 0.66), (0.85, 0.2, 0.12)]
  else: (-w / 2)[(0.8, 0.93, 1), (0.1, 0.4, 0.75)]
  fi
enddef;

path curve;
curve = for t = 0 step 2 until 358:
  (90dir 3t + 30dir(-2t) + 36dir(-12t)) rotated 90 ..
endfor cycle;

% Each crossing is passed twice. Visit k is at time visit[k], and twin[k] is the other one.
path crossings; crossings = selfintersectiontimeslist curve;
visits := 2(length crossings + 1);
vardef rank(expr t) =
  0 for i = 0 upto length crossings:
    if xpart point i of crossings < t: + 1 fi if ypart point i of crossings < t: + 1 fi
  endfor
enddef;
for i = 0 upto length crossings:
  s := xpart point i of crossings; t := ypart point i of crossings;
  visit[rank(s)] = s; twin[rank(s)] = rank(t);
  visit[rank(t)] = t; twin[rank(t)] = rank(s);
endfor
visit[visits] = visit[0] + length curve;

vardef leg(expr k) = subpath (visit[k], visit[k + 1]) of curve enddef;

beginfig(1);
  % Changing to the other branch at every crossing parts the curve into loops that do not cross.
  path loop[]; boolean used[];
  loops := 0;
  for first = 0 upto visits - 1:
    if unknown used[first]:
      k := first;
      loop[incr loops] = forever:
        hide(used[k] = true; this := k; k := twin[(k + 1) mod visits])
        leg(this) -- exitif k = first;
      endfor cycle;
    fi
  endfor

  % Just inside a loop the winding number is the same all the way round. Outer loops go first.
  for i = 1 upto loops:
    depth[i] =
      0 for j = 1 upto loops: if (i <> j) and (loop[i] inside loop[j]): + 1 fi endfor;
  endfor
  for level = 0 upto loops: for i = 1 upto loops:
    if depth[i] = level:
      side := if signedarea(loop[i]) > 0: 90 else: -90 fi;
      w := windingnumber(point 1/2 of loop[i]
        + 0.01unitvector(direction 1/2 of loop[i]) rotated side, curve);
      fill loop[i] withcolor if w = 0: white else: shade(w) fi;
    fi
  endfor endfor

  pickup pencircle scaled 1.1;
  draw curve withcolor (0.15, 0.15, 0.22);
  for k = 0 upto visits - 1:
    if arclength leg(k) > 90:
      filldraw arrowhead subpath (0, arctime 1/4 arclength leg(k) of leg(k)) of leg(k)
        withcolor (0.15, 0.15, 0.22);
    fi
  endfor
  setbounds currentpicture to bbox currentpicture;
endfig;
end
