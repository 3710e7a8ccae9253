"""Random cases for scaled numbers, each kind with how many units it may be off."""

from collections.abc import Callable

from expressions import Generator

UNIT = 1 / 65536


class ScaledGenerator(Generator):
    def arithmetic(self) -> str:
        a, b, c = self.number(-99, 99), self.factor(), self.pair()
        fraction = f"{self.random.randint(1, 9)}/{self.random.randint(1, 19)}"
        return (f"put({a}*{b}, {a}/{b}, {fraction}, {fraction}{c}, {c}/{b}, {b}[{a}, 7], {a} mod {b},"
                f" round {a}, {c} dotprod {self.pair(9)}, 0 for t = 0 step {fraction} until 3: + t endfor);")

    def functions(self) -> str:
        x, whole = self.number(0.01, 999), self.random.randint(-720, 720)
        return (f"put(sqrt {x}, mlog {x}, mexp {self.number(-900, 2000)}, sind({whole}), cosd({whole}),"
                f" {self.number(0.1, 9)}**{self.number(-2, 3)}, {self.random.randint(2, 9)}**3,"
                f" angle {self.pair()}, abs {self.pair()}, abs {self.pair(1)}, unitvector {self.pair()},"
                f" {self.number(50, 99)} +-+ {self.number(0, 49)});")

    def random_numbers(self) -> str:
        return (f"randomseed := {self.number(-4000, 4000)};"
                f" for i = 1 upto 30: put(uniformdeviate {self.factor()}, normaldeviate); endfor")

    def simple_maps(self) -> str:
        maps = " ".join(self.one_of(
            f"shifted {self.pair()}", f"rotated {self.random.randrange(360)}", f"scaled {self.factor()}",
            f"slanted {self.factor()}", f"zscaled {self.pair(2)}") for _ in range(2))
        return (f"put({self.pair()} {maps}, identity {maps}, fullcircle scaled 50 {maps},"
                f" {self.grid_path()} {maps});")

    def gentle_path(self) -> str:
        """Near a U-turn, a spline magnifies every rounding, mpost's own too."""
        knots = (f"(({x},0) + {self.pair(20)})" for x in range(0, 240, 60))
        return "(" + self.one_of("..", "...", "--", "..tension 1.5..").join(knots) + ")"

    def splines(self) -> str:
        return f"put({self.gentle_path()});"

    def parts_of_paths(self) -> str:
        return (f"p = fullcircle scaled {self.number(1, 300)}; put(point {self.number(0, 8)} of p,"
                f" precontrol {self.number(0, 8)} of p, llcorner (p rotated {self.random.randrange(90)}));")

    def times_on_paths(self) -> str:
        return (f"p = fullcircle scaled {self.number(50, 150)};"
                f" put(p intersectiontimes (origin -- 99dir {self.random.randrange(360)}),"
                f" directiontime {self.pair()} of p);")

    def slack(self) -> dict[Callable[[], str], int]:
        return {
            self.arithmetic: 0,
            self.functions: 0,
            self.random_numbers: 0,
            self.simple_maps: 0,
            self.splines: 8,
            self.parts_of_paths: 4,
            self.times_on_paths: 4,
            self.linear_system: 4,
        }
