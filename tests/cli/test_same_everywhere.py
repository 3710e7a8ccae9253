"""A figure looks the same in every format, wherever it is put, and its text can be copied."""

import random
import shutil
import unittest

from pictures import BLACK, RED, WHITE, PictureCase, View
from tex_case import TexCase, figure, latex, needs_tex

WIDE = "withpen pencircle scaled 8"


def random_picture(chance, mixes):
    def point():
        return f"({chance.uniform(8, 72):.2f},{chance.uniform(8, 72):.2f})"

    def colour():
        return "(" + ",".join(f"{chance.random():.2f}" for _ in range(3)) + ")"

    def cycle():
        return chance.choice([
            f"unitsquare xscaled {chance.choice([-25, 30])} yscaled {chance.choice([-20, 25])} shifted {point()}",
            f"fullcircle xscaled {chance.uniform(20, 50):.1f} yscaled 30 rotated {chance.randrange(180)} shifted {point()}",
            f"(origin--(30,{chance.randrange(9)})--({chance.randrange(30)},25)--cycle) rotated {chance.randrange(360)}"
            f" shifted {point()}"])

    statements = []
    for _ in range(5):
        pen = chance.choice(["pencircle scaled 4", "pencircle xscaled 6 yscaled 3 rotated 30", "pensquare scaled 3"])
        dashes = chance.choice(["", "dashed dashpattern(on 11 off 9)"]) if "circle" in pen else ""
        paint = chance.choice([f"withcolor {colour()}"] * 3 + [
            f'withshademethod "{chance.choice(["linear", "circular"])}" withshadecolors ({colour()}, {colour()})'])
        if mixes and chance.random() < .5:
            paint += f" withtransparency ({chance.choice([1, 1, 2, 3, 9, 10, 11])}, {chance.choice([.4, 1])})"
        statements.append(f"linecap := {chance.randrange(3)}; linejoin := {chance.randrange(1, 3)};" + chance.choice([
            f"fill {cycle()} {paint}", f"draw {cycle()} withpen {pen} {paint}",
            # Viewers disagree on whether a cycle's last dash is joined to its first.
            f"linecap := linejoin := rounded; draw {cycle()} withpen {pen} {dashes} {paint}",
            f"draw {point()}--{point()} withpen {pen} {dashes} {paint}", f"filldraw {cycle()} withpen {pen} {paint}",
            f"draw image(fill {cycle()} {paint}; clip currentpicture to {cycle()})",
            f'draw externalfigure "photo.png" scaled .4 rotated {chance.randrange(360)} shifted {point()}']))
    return ";\n".join(statements)


def blots(a, b):
    """The places where two by two pixels of `a` have a shade that `b` has nowhere within two pixels.
    Anything thinner comes of how a viewer rounds a sliver or a gap."""
    row = 3 * a.width
    strays = set()
    for i in range(2 * row + 6, len(a.samples) - 2 * row - 6):
        if abs(a.samples[i] - b.samples[i]) > 24:
            near = [b.samples[i + y * row + 3 * x] for y in range(-2, 3) for x in range(-2, 3)]
            if not min(near) - 24 <= a.samples[i] <= max(near) + 24:
                strays.add(i // 3)
    return [divmod(i, a.width) for i in strays if {i + 1, i + a.width, i + a.width + 1} <= strays]


class SameEverywhere(PictureCase):
    def fine_view(self, name, drawing):
        """Drawn large and shrunk, since Ghostscript paints every pixel that a shape touches."""
        self.view(name, drawing, 80, 9)
        self.tool("convert", "page.ppm", "-scale", "240x240", "page.ppm")
        return View(self.read("page.ppm"), 3)

    def test_random_pictures(self):
        chance = random.Random(23)
        self.tool("convert", "-size", "64x64", "gradient:red-blue", "PNG24:photo.png")
        for turn in range(30):
            mixes = turn % 2 == 1
            drawing = random_picture(chance, mixes)
            png = self.fine_view("png", drawing)
            for name in self.formats("pdf", "svg", *([] if mixes else ["eps"])):
                with self.subTest(name, drawing=drawing):
                    view = self.fine_view(name, drawing)
                    self.assertEqual((view.width, view.height), (png.width, png.height))
                    self.assertEqual(blots(png, view) + blots(view, png), [])

    def test_the_dashes_of_a_rectangle_start_where_it_does(self):
        corners = [(5, 5), (35, 5), (35, 35), (5, 35)]
        for way in corners, corners[::-1]:
            for turn in range(4):
                a, b, c, d = way[turn:] + way[:turn]
                path = "--".join(map(str, [a, a, b, c, ((c[0] + d[0]) / 2, (c[1] + d[1]) / 2), d])) + "--cycle"
                wanted = {((p[0] + q[0]) / 2, (p[1] + q[1]) / 2): BLACK if p is a else WHITE
                          for p, q in [(a, b), (b, c), (c, d), (d, a)]}
                self.assert_colours(f"draw {path} dashed dashpattern(on 20 off 200) {WIDE}", wanted, "pdf")

    def test_a_cycle_has_no_cap(self):
        drawing = f"linecap := squared; linejoin := beveled; draw unitsquare scaled 20 shifted (10,10) {WIDE}"
        self.assert_colours(drawing, {(7, 7): WHITE, (10, 10): BLACK})
        capped = self.view("png", drawing + "; draw (10,10)--(11,10) " + WIDE)
        self.assertTrue(blots(capped, self.view("png", drawing)), "the comparison misses a stray cap")

    def test_a_cusp_has_a_round_tip(self):
        for join in "rounded", "mitered", "beveled":
            for controls, end in ("(30,40) and (10,40)", "(30,0)"), ("(20,40) and (20,40)", "(20,0)"):
                start = "(10,0)" if end == "(30,0)" else end
                self.assert_colours(f"linejoin := {join}; draw {start}..controls {controls}..{end} {WIDE}",
                                    {(20, 33.6): BLACK, (20, 34.3): WHITE, (23.4, 33.4): WHITE},
                                    "png", "svg", *(["pdf"] if join == "rounded" else []))

    def test_hairlines_show_in_poppler(self):
        for pen in "0", ".01":
            for path, at in ("(10,0)--(10,40)", (10, 20)), ("origin--(40,30)", (20, 15)), ("fullcircle scaled 40", (14.1, 14.1)):
                view = self.view("pdf", f"draw {path} withpen pencircle scaled {pen}", zoom=2)
                self.assertLess(view.darkest_near(*at), 128, (pen, path))
        for pen in "penrazor scaled 4", "pencircle xscaled 4 yscaled 0":
            self.assertLess(self.view("pdf", f"draw (5,20)--(35,20) withpen {pen}").darkest_near(15, 20), 128, pen)

    def test_a_blend_mode_outlasts_a_change_of_clip(self):
        cyan = "withcolor (0,1,1) withtransparency (2, 1)"
        self.assert_colours(f"""fill unitsquare scaled 40 withcolor (1,1,0); fill unitsquare scaled 9 {cyan};
            draw image(fill unitsquare scaled 30 shifted (9,9) {cyan}; clip currentpicture to fullcircle scaled 60);
            filldraw unitsquare scaled 5 shifted (30,0) {cyan}; fill unitsquare scaled 9 shifted (30,30) {cyan}""",
                            dict.fromkeys([(4, 4), (15, 15), (33, 3), (35, 35)], (0, 255, 0)), "pdf", "svg", "png")

    def test_a_blend_mode_leaves_the_page_behind_alone(self):
        self.write("a.mp", """for i = 1, 2: beginfig(i);
            fill unitsquare scaled 30 withcolor red withtransparency (if i = 1: 3 else: 2 fi, 1); endfig; endfor""")
        self.bezpost("-f", "svg", "a")
        for name in "a-1.svg", "a-2.svg":
            self.tool("rsvg-convert", "-b", "#00ffff", "-o", "page.png", name)
            self.assertEqual(self.tool("convert", "page.png", "-format", "%[hex:p{9,9}]", "info:")[:6], "FF0000")
        if not shutil.which("pdflatex"):
            raise unittest.SkipTest("needs pdfLaTeX")
        self.bezpost("a")
        said = self.tool("pdflatex", "-interaction=nonstopmode", self.write("slide.tex", r"""
            \documentclass{article}\usepackage{graphicx,color}\pagestyle{empty}\begin{document}
            \pagecolor[rgb]{0,1,1}\includegraphics{a-1.pdf} \includegraphics{a-2.pdf}\end{document}"""))
        self.assertNotIn("warning", said.lower())
        self.tool("pdftoppm", "-r", "72", "-singlefile", "slide.pdf", "slide")
        self.assertGreater(self.read("slide.ppm").count(bytes(RED)), 2 * 28 * 28)


@needs_tex
class CopiedText(TexCase):
    def test_mathematics_means_what_it_shows(self):
        for preamble in "", r"\usepackage{lmodern}":
            for formula, text in [
                    (r"a\ne b", "a≠b"), (r"a\ne b=c", "a≠b=c"), (r"\ell\langle x\rangle", "ℓ⟨x⟩"), (r"x\notin A", "x∉A"),
                    (r"a\not\subset b\not\le c", "a⊄b≰c"), (r"x\mapsto y\hookrightarrow z", "x↦y↪z"),
                    (r"a\Longrightarrow b\longleftrightarrow c", "a⟹b⟷c"), (r"\epsilon\varepsilon\phi\varphi", "ϵεϕφ"),
                    (r"\lfloor x\rfloor\ll\Re z", "⌊x⌋≪ℜz"), (r"a\leqslant b\nleq c", "a⩽b≰c"), (r"\textstyle\sum", "∑"),
                    (r"\bigl(", "("), (r"a/b=c-d\to e", "a/b=c−d→e")]:
                with self.subTest(formula, preamble=preamble):
                    self.words(latex(r"\usepackage{amssymb}" + preamble) + figure(f"btex ${formula}$ etex", "fullcircle scaled 99"))
                    self.assertEqual("".join(self.tool("pdftotext", "-raw", "a-1.pdf", "-").split()), text)

    def test_it_stays_on_its_line_with_and_without_tex(self):
        for flags in [], ["-tex=builtin"]:
            self.words(figure(r"btex $a \ne b \not\equiv c$ etex"), *flags)
            self.assertEqual(self.tool("pdftotext", "a-1.pdf", "-").strip().replace(" ", ""), "a≠b≢c")
