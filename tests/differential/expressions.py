"""Random MetaPost cases. Each is a few statements that report values with `put`."""

import random
from collections.abc import Callable

# `put` writes any value as a list of numbers, one to a line.
PRELUDE = """
def put_number(expr n) = write decimal n to "values.txt"; enddef;
def put_pair(expr z) = put_number(xpart z); put_number(ypart z); enddef;
def put_path(expr p) =
  put_number(length p); put_number(if cycle p: 1 else: 0 fi);
  for t = 0 upto length p:
    put_pair(precontrol t of p); put_pair(point t of p); put_pair(postcontrol t of p);
  endfor
enddef;
def put(text values) =
  for v = values:
    if numeric v: put_number(v);
    elseif pair v: put_pair(v);
    elseif path v: put_path(v);
    elseif pen v: put_path(makepath v);
    elseif picture v: put_pair(llcorner v); put_pair(urcorner v);
    else: put_pair((0,0) transformed v);
      put_pair((xxpart v, xypart v)); put_pair((yxpart v, yypart v));
    fi
  endfor
enddef;
def put_moving_segments(expr p) =
  for t = 1 upto length p:
    if arclength subpath (t - 1, t) of p > 0.0001: put_path(subpath (t - 1, t) of p); fi
  endfor
enddef;
def start_case(expr n) =
  write "case " & decimal n to "values.txt";
  numeric a[]; pair w[]; path p, q; pen nib; picture pic; transform T;
  linecap := rounded; linejoin := rounded; miterlimit := 10; truecorners := 0;
enddef;
"""


class Generator:
    """Steers clear only of the faults of mpost that docs/compatibility.md lists."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def one_of(self, *options: str) -> str:
        return self.random.choice(options)

    def number(self, low: float, high: float) -> str:
        value = self.random.uniform(low, high)
        return f"{value:.4f}" if value >= 0 else f"({value:.4f})"

    def factor(self) -> str:
        return self.one_of(self.number(0.3, 3), self.number(-3, -0.3))

    def pair(self, size: float = 100) -> str:
        return f"({self.number(-size, size)},{self.number(-size, size)})"

    def time(self) -> str:
        return self.one_of(self.number(0, 2), self.number(-6, 9), f"({self.random.randint(-3, 7)})")

    def map(self) -> str:
        return self.one_of(
            f"shifted {self.pair()}",
            f"rotated {self.number(-360, 360)}",
            f"scaled {self.factor()}",
            f"xscaled {self.factor()}",
            f"yscaled {self.factor()}",
            f"slanted {self.factor()}",
            f"zscaled {self.pair(2)}",
            f"reflectedabout({self.pair()},{self.pair()})",
            f"rotatedaround({self.pair()},{self.number(0, 360)})",
        )

    def maps(self) -> str:
        return " ".join(self.map() for _ in range(self.random.randint(1, 3)))

    def request(self) -> str:
        """What may stand in braces beside a knot: mostly nothing."""
        if self.random.random() < 0.7:
            return ""
        return "{%s}" % self.one_of(
            f"dir {self.number(0, 360)}",
            self.one_of("up", "down", "left", "right", "0,0"),
            self.pair()[1:-1],
            f"curl {self.one_of('0', '1', self.number(0, 5))}",
        )

    def tension(self) -> str:
        return self.one_of("", "", "atleast ") + self.one_of("1", self.number(0.75, 4))

    def join(self) -> str:
        if self.random.random() < 0.15:
            return "--"
        middle = self.one_of(
            *[".."] * 5,
            "...",
            f"..tension {self.tension()}..",
            f"..tension {self.tension()} and {self.tension()}..",
            f"..controls {self.pair()} and {self.pair()}..",
        )
        return self.request() + middle + self.request()

    def open_path(self, fewest: int = 2) -> str:
        joins = self.random.randint(fewest - 1, 5)
        return self.pair() + "".join(self.join() + self.pair() for _ in range(joins))

    def cycle(self) -> str:
        return self.open_path(3) + self.join() + "cycle"

    def path(self) -> str:
        return f"({self.one_of(self.open_path(), self.cycle())})"

    def grid_path(self) -> str:
        """Lines on a coarse grid, which are full of ties and touches."""
        grid = [f"({x},{y})" for x in range(24, 120, 24) for y in range(24, 120, 24)]
        knots = self.random.sample(grid, self.random.randint(2, 5))
        return "(" + "--".join(knots + self.random.choice([[], ["cycle"]])) + ")"

    def polygon_pen(self) -> str:
        corners = "--".join(self.pair(8) for _ in range(self.random.randint(2, 9)))
        return self.one_of(
            f"(makepen({corners}--cycle))",
            f"(makepen({corners}) {self.map()})",
            f"(pensquare scaled 4 rotated {self.number(1, 89)})",
            f"(penrazor scaled 5 rotated {self.number(1, 89)})",
        )

    def pen(self) -> str:
        return self.one_of(self.polygon_pen(), f"(pencircle scaled 3 {self.maps()})")

    def style(self) -> str:
        cap, join = self.random.randrange(3), self.random.randrange(3)
        return f"linecap := {cap}; linejoin := {join}; miterlimit := {self.number(0.5, 6)};"

    def splines(self) -> str:
        return f"put({self.path()});"

    def joined_paths(self) -> str:
        def operand() -> str:
            return self.one_of(
                "p", "q", "reverse p", f"subpath({self.time()},{self.time()}) of q", self.pair()
            )

        end, twice = "point infinity of p", self.pair()
        joined = self.one_of(
            f"{operand()} {self.join()} {self.pair()} {self.join()} {operand()}",
            f"p {self.join()} q {self.join()} cycle",
            f"p {self.request()} & {self.request()} {end} {self.join()} q",
            f"p & {end} {self.join()} {self.pair()} {self.join()} point 0 of p & cycle",
            f"{self.open_path()} .. {twice} & {twice} .. {self.open_path()}",
            f"{self.open_path()} {self.join()} {twice} {self.join()} {twice} .. {self.pair()}",
            f"{self.pair()} ..controls {self.pair()}.. {self.pair()} --- {self.open_path()}",
            f"{self.pair()}{self.request()}..{self.pair()}..{self.pair()}{self.request()}",
        )
        return f"p = {self.open_path()}; q = {self.path()}; put({joined});"

    def parts_of_paths(self) -> str:
        # At a whole time outside a cycle, mpost can miss the knot and so its controls.
        t = self.one_of(self.number(-6, 9), "0", "1")
        return (
            f"p = {self.path()}; put(point {t} of p, precontrol {t} of p, postcontrol {t} of p,"
            f" subpath({self.time()},{self.time()}) of p, reverse p, p {self.maps()},"
            " llcorner p, urcorner p);"
        )

    def arcs(self) -> str:
        return (
            f"p = {self.one_of(self.path(), self.path(), self.grid_path())} scaled"
            f" {self.one_of('0.01', '1', '5')}; a0 = arclength p;"
            f" put(a0, arctime {self.number(-0.99, 0.99)} * a0 of p);"
        )

    def directions(self) -> str:
        compass = self.one_of("up", "down", "left", "right")
        return (
            f"p = {self.path()}; q = {self.grid_path()};"
            f" put(directiontime {self.pair()} of p, directiontime {self.pair()} of q,"
            f" directiontime {compass} of q, turningnumber p, turningnumber q);"
        )

    def intersections(self) -> str:
        other = self.one_of(
            self.path(),
            self.path(),
            self.grid_path(),
            f"point {self.time()} of p",
            f"(point {self.time()} of p -- {self.pair()})",
            f"(p shifted {self.pair(0.002)})",
            f"(fullcircle scaled 90 shifted {self.pair(50)})",
        )
        return (
            f"p = {self.one_of(self.path(), self.grid_path())}; q = {other};"
            " put(p intersectiontimes q, q intersectiontimes p, p cutbefore q);"
        )

    def pens(self) -> str:
        return (
            f"nib = {self.pen()}; put(nib, nib {self.maps()}, penoffset {self.pair()} of nib,"
            f" llcorner nib, urcorner nib); nib := makepen {self.grid_path()};"
            " put(nib, penoffset up of nib, penoffset left of nib, penoffset (1,1) of nib);"
        )

    def envelopes(self) -> str:
        pen = self.one_of(self.polygon_pen(), "pensquare scaled 6")
        path = self.grid_path() if pen.startswith("pensquare") else self.path()
        # With a pen of two corners, rounding can make mpost repeat a knot.
        return (
            f"{self.style()} nib = {pen}; p = envelope nib of {path};"
            " if length makepath nib > 2: put(p); else: put_moving_segments(p); fi"
        )

    def transforms(self) -> str:
        return (
            f"T = identity {self.maps()}; put(T, inverse T, T transformed T,"
            f" {self.pair()} transformed T, {self.path()} transformed T);"
        )

    def pictures(self) -> str:
        steps = [
            self.one_of(
                f"{self.style()} addto pic doublepath {self.path()} withpen {self.pen()};",
                f"addto pic contour {self.cycle()};",
                f"addto pic contour {self.cycle()} withpen {self.pen()};",
                f"addto pic also pic {self.map()};",
                f"clip pic to {self.cycle()};",
                f"setbounds pic to {self.cycle()};",
                f"pic := pic {self.map()};",
            )
            for _ in range(self.random.randint(1, 5))
        ]
        corners = f"truecorners := {self.random.randrange(2)};"
        return f"{corners} pic = nullpicture; {' '.join(steps)} put(pic);"

    def linear_system(self) -> str:
        """Well conditioned, and too small to build up the tiny coefficients that mpost drops."""
        size = self.random.randint(2, 4)
        equations = [
            " + ".join(
                f"{self.number(10, 14) if i == row else self.factor()} * a{i}"
                for i in range(size)
                if i == row or self.random.random() < 0.7
            )
            + f" = {self.number(-100, 100)};"
            for row in self.random.sample(range(size), size)
        ]
        return " ".join(equations) + f" put({', '.join(f'a{i}' for i in range(size))});"

    def constructions(self) -> str:
        corners = ("(0,0)", "(300,0)", "(0,300)")
        images = " ".join(f"({z} + {self.pair()}) transformed T = {self.pair()};" for z in corners)
        return (
            f"w0 = whatever[{self.pair()}, (400,300)] = whatever[(-300,400), {self.pair()}];"
            f" w1 - w2 = {self.pair()}; {self.number(0, 1)}[w1, w2] = w0 {self.map()};"
            f" w3 {self.map()} = w1; {images} put(w0, w1, w2, w3, T);"
        )

    def kinds(self) -> list[Callable[[], str]]:
        return [
            self.splines,
            self.joined_paths,
            self.parts_of_paths,
            self.arcs,
            self.directions,
            self.intersections,
            self.pens,
            self.envelopes,
            self.transforms,
            self.pictures,
            self.linear_system,
            self.constructions,
        ]
