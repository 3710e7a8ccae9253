"""The default numbers, against exact rational arithmetic on seeded random cases."""

import math
import random
from fractions import Fraction

from harness import Case

CASES = 400


def written(value):
    """A rational as a script would have it: a decimal if it is one."""
    for places in range(7):
        if (value * 10**places).denominator == 1:
            return f"({float(value):.{places}f})"
    return f"({value.numerator}/{value.denominator})"


def truth(condition):
    return "true" if condition else "false"


class AsOnPaper(Case):
    def setUp(self):
        super().setUp()
        self.random = random.Random(self.id())

    def rational(self, size=100):
        denominator = self.random.choice([1, 10, 100, 1000, 3, 7, 12])
        numerator = self.random.randint(1, size * denominator)
        return Fraction(self.random.choice([1, -1]) * numerator, denominator)

    def holds(self, make_case):
        """`make_case` gives an expression, and what `show` must print for it."""
        cases = [make_case() for _ in range(CASES)]
        script = "".join(f"show begingroup save a, n, p, q; {code} endgroup;\n" for code, _ in cases)
        shown = self.bezpost(self.write("cases.mp", script)).stdout.splitlines()
        wrong = [(code, wanted, line) for (code, wanted), line in zip(cases, shown, strict=True)
                 if line != f">> {wanted}"]
        self.assertEqual(wrong[:3], [])

    def expression(self):
        a, b, c = self.rational(), self.rational(10), self.rational(10)
        x, y, z = written(a), written(b), written(c)
        return self.random.choice([(f"({x}*{y} + {z})", a * b + c), (f"({x}/{y}*{z})", a / b * c),
                                   (f"({x} - {y} - {z})", a - b - c), (f"({y}[{x},{z}])", a + b * (c - a))])

    def test_a_loop_takes_the_turns_and_values_that_it_takes_on_paper(self):
        def case():
            first, step = self.rational(), self.rational(2)
            turns = self.random.randint(0, 3000)
            limit = first + (turns + self.random.choice([0, 0, Fraction(999, 1000)])) * step
            return (f"n := 0; for t = {written(first)} step {written(step)} until {written(limit)}:"
                    f" n := n + 1; a := t; endfor (n, if a = {written(first + turns * step)}: 1 else: 0 fi)",
                    f"({turns + 1},1)")
        self.holds(case)

    def test_whole_powers_are_exact(self):
        def case():
            base = self.random.choice([1, -1]) * self.random.randint(2, 40)
            exponent = self.random.randint(0, int(math.log(10**15 - 1, abs(base))))
            return f"({base})**{exponent}", base**exponent
        self.holds(case)

    def test_comparisons(self):
        def case():
            code, value = self.expression()
            other = value * (1 + self.random.choice([0, 0, 1, -1]) * Fraction(1, 10**9))
            relation, holds = self.random.choice([
                ("=", value == other), ("<>", value != other), ("<", value < other),
                ("<=", value <= other), (">", value > other), (">=", value >= other)])
            shape = self.random.choice(["{}", "(1,{})", "(1,{},2)", "(1,2,3,{})"])
            return f"({shape.format(code)} {relation} {shape.format(repr(float(other)))})", truth(holds)
        self.holds(case)

    def test_a_sum_that_cancels_is_zero(self):
        def case():
            code, value = self.expression()
            return f"({code} - {written(value)} = 0)", "true"
        self.holds(case)

    def test_floor_and_its_kin(self):
        def case():
            divisor = abs(self.rational(5))
            ratio = Fraction(self.random.randint(-2000, 2000), self.random.choice([1, 1, 2, 5]))
            x, y = written(ratio * divisor), written(divisor)
            remainder = written((ratio - math.floor(ratio)) * divisor)
            return self.random.choice([
                (f"floor({x}/{y})", math.floor(ratio)), (f"ceiling({x}/{y})", math.ceil(ratio)),
                (f"round({x}/{y})", math.floor(ratio + Fraction(1, 2))),
                (f"{x} div {y}", math.floor(ratio)),
                (f"abs({x} mod {y} - {remainder}) < 1e-9", "true")])
        self.holds(case)

    def test_subscripts(self):
        def case():
            code, value = self.expression()
            return f"a[{code}] := 1; known a[{written(value)}]", "true"
        self.holds(case)

    def test_paths_that_touch_meet_where_they_touch(self):
        def case():
            s, t = (written(Fraction(self.random.randint(1, 99), 100)) for _ in range(2))
            placed = f"rotated {written(self.rational(360))} shifted ({written(self.rational())},7)"
            return (f"path p, q; pair a; p = ((0,0)..(40,30)..(90,0)) {placed}; a = point {s} of p;"
                    f" q = (a -- a + (0,50) rotated angle direction {s} of p);"
                    f" (p intersectiontimes q = ({s},0)) and (point 0 of (p cutbefore q) = a)"
                    f" and (point infinity of (p cutafter point 1 + {t} of p) = point 1 + {t} of p)", "true")
        self.holds(case)

    def test_a_slice_of_a_pie_has_the_corners_that_it_was_cut_at(self):
        def case():
            s, t = (written(Fraction(n, 100)) for n in sorted(self.random.sample(range(1, 100), 2)))
            return (f"path p, q; pair a[]; p = quartercircle scaled {abs(self.rational(300)) + 1}"
                    f" rotated {written(self.rational(360))}; a1 = point {s} of p; a2 = point {t} of p;"
                    " q = buildcycle(a1--origin--a2, p cutbefore a1 cutafter a2);"
                    " (abs(point 0 of q - a1) + abs point 1 of q + abs(point 2 of q - a2) < 1e-9)", "true")
        self.holds(case)
