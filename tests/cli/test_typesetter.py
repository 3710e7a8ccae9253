"""The built-in typesetter: labels and strings with no TeX."""

import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import Case

LATEX = r"\documentclass{article}\usepackage{amsmath,amssymb,xcolor}\begin{document}"
TABLES = {"label-sizes.tsv": LATEX, "label-sizes-plain.tsv": ""}


def measured(name):
    """Each label of a table, with its width, height and depth."""
    lines = Path(__file__).with_name(name).read_text().splitlines()[1:]
    return {row[3]: tuple(map(float, row[:3])) for row in (line.split("\t") for line in lines)}


def measuring(pictures, preamble=""):
    return f"verbatimtex {preamble}\netex picture p;\n" + "".join(
        f'p := {picture};\nmessage "@ " & decimal xpart urcorner p & " " & decimal ypart urcorner p'
        ' & " " & decimal -ypart llcorner p;\n' for picture in pictures) + "end\n"


def sizes_in(output):
    return [tuple(map(float, found)) for found in re.findall(r"@ (\S+) (\S+) ([-\d.e]+)", output)]


def installed(pattern):
    """Whether fontconfig has such a font."""
    return bool(shutil.which("fc-list") and subprocess.check_output(["fc-list", pattern]))


class Builtin(Case):
    def run_script(self, script, status=0):
        return self.bezpost("-tex=builtin", self.write("a.mp", script), status=status)

    def quietly(self, script):
        done = self.run_script(script)
        self.assertNotIn("warning", done.stderr)
        return done.stdout

    def sizes(self, *labels, preamble=""):
        return sizes_in(self.quietly(measuring([f"btex {label} etex" for label in labels], preamble)))

    def assert_same_size(self, label, other, preamble=""):
        self.assertEqual(self.sizes(label, preamble=preamble), self.sizes(other), label)

    def parts(self, picture, *queries, preamble=""):
        """What the queries, which speak of `t`, show for each part of the picture."""
        shown = self.quietly(f"verbatimtex {preamble}\netex for t within {picture}: show {', '.join(queries)}; endfor")
        values = re.findall(r">> (.*)", shown)
        return [tuple(values[i:i + len(queries)]) for i in range(0, len(values), len(queries))]

    def draw(self, picture, preamble=""):
        self.quietly(f"verbatimtex {preamble}\netex beginfig(1); draw {picture}; endfig;")

    def words(self):
        return " ".join(self.tool("pdftotext", "a-1.pdf", "-").split())

    def fonts(self):
        return set(re.findall(r"\+(\S+)", self.tool("pdffonts", "a-1.pdf")))

    def ink(self, picture):
        """The box of the outlines of the picture's text, by `glyph`, for one character a part."""
        shown = self.quietly(f"""picture all; all := nullpicture; for t within {picture}: if textual t:
            addto all also glyph ASCII textpart t of fontpart t scaled (fontsize fontpart t / 1000)
              xscaled xxpart t yscaled yypart t shifted (xpart t, ypart t); fi endfor
            show xpart llcorner all, ypart llcorner all, xpart urcorner all, ypart urcorner all;""")
        return [float(value) for value in shown.split()[1::2]]


class Sizes(Builtin):
    def test_boxes_are_within_5_percent_of_texs(self):
        for name, preamble in TABLES.items():
            table = measured(name)
            ours = self.sizes(*table, preamble=preamble)
            self.assertEqual(len(ours), len(table))
            for (label, (width, height, depth)), (w, h, d) in zip(table.items(), ours):
                with self.subTest(label):
                    self.assertAlmostEqual(w / width, 1, delta=0.05)
                    self.assertAlmostEqual((h + d) / (height + depth), 1, delta=0.05)
                    self.assertAlmostEqual(d, depth, delta=0.05 * (height + depth))

    @unittest.skipUnless(shutil.which("mpost") and shutil.which("latex"), "needs TeX and mpost")
    def test_the_tables_hold_texs_sizes(self):
        for name, preamble in TABLES.items():
            table = measured(name)
            self.write("a.mp", measuring([f"btex {label} etex" for label in table], preamble))
            theirs = sizes_in(self.tool("mpost", "-numbersystem=double", f"-tex={'latex' if preamble else 'tex'}", "a.mp"))
            self.assertEqual(len(theirs), len(table))
            for (label, kept), size in zip(table.items(), theirs):
                for a, b in zip(kept, size):
                    self.assertAlmostEqual(a, b, delta=0.002, msg=label)

    def test_arrows_accents_and_braces_span_what_they_stand_on(self):
        for command in "overrightarrow overleftarrow underrightarrow widehat widetilde overbrace underbrace".split():
            for width in 20, 47, 400:
                with self.subTest(command, width=width):
                    left, _, right, _ = self.ink(rf"btex $\{command}{{\hbox to {width}bp{{}}}}$ etex")
                    self.assertAlmostEqual((right - left) / width, 1, delta=0.07)
                    self.assertAlmostEqual((right + left) / width, 1, delta=0.01)

    def test_delimiters_grow_without_end(self):
        for delimiter in r"( [ \{ | \| \langle / \lceil \uparrow \Updownarrow".split():
            for reach in 20, 300:
                with self.subTest(delimiter, reach=reach):
                    _, bottom, _, top = self.ink(
                        rf"btex $\left{delimiter}\vcenter to {2 * reach}bp{{}}\right.$ etex")
                    self.assertAlmostEqual(top - bottom, 2 * reach, delta=6)


class Language(Builtin):
    def test_definitions(self):
        for preamble, label, meaning in [
                (r"\def\two#1{#1#1}", r"\two{ab}", "abab"),
                (r"\def\a{\b}\def\b#1{(#1)}", r"\a{xy}", "(xy)"),
                (r"\def\m{$}", r"\m x^2\m", "$x^2$"),
                (r"\def\n{ab}", r"$\frac\n c\hat\n$", r"$\frac{ab}c\hat{ab}$"),
                (r"\newcommand*{\v}[2][n]{#2_{#1}}", r"$\v x\v[ij]y$", "$x_ny_{ij}$"),
                (r"\let\old=\sqrt\def\sqrt#1{\old{#1+1}}", r"$\sqrt x$", r"$\sqrt{x+1}$"),
                (r"\providecommand\alpha{no}\providecommand\new{yes}", r"$\alpha$\new", r"$\alpha$yes"),
                (r"\def\a{out}{\def\a{inside}}", r"\a{\def\a{i}\a}\a", "out{i}out"),
                (r"\DeclareMathOperator{\sgn}{sgn}", r"$\sgn x$", r"$\mathop{\rm sgn}x$"),
                (r"\DeclareMathOperator*\am{am}", r"$\displaystyle\am_x$", r"$\displaystyle\mathop{\rm am}_x$"),
                (r"\newenvironment{b}[1]{#1\bf}{!}", r"\begin{b}{x}y\end{b}y", r"{x\bf y!}y"),
                (r"\ifx\a\undefined\def\a{new}\else\def\a{older}\fi", r"\a", "new"),
                (r"\newif\iflong\longtrue", r"\iflong longer\else s\fi", "longer"),
                (r"\makeatletter\def\a@b{xyz}\def\a{\a@b}\makeatother", r"\a", "xyz"),
                (r"\font\big=cmbx12", r"\big A", r"\large\bf A"),
                (r"\documentclass[12pt]{article}\begin{document}{\sffamily", "Ab", r"\large\sf Ab"),
                (r"\renewcommand\familydefault{\sfdefault}", "Ab", r"\sf Ab"),
                (r"\setlength\fboxsep{0pt}\fboxrule=0pt", r"\fbox{Ab}", "Ab")]:
            with self.subTest(preamble):
                self.assert_same_size(label, meaning, preamble)

    def test_a_group_of_the_preamble_holds_until_a_later_block_closes_it(self):
        shown = self.quietly(r"""verbatimtex {\bf etex for t within btex a etex: show fontpart t; endfor
                                 verbatimtex } etex for t within btex a etex: show fontpart t; endfor""")
        self.assertEqual(shown.split()[1::2], ['"cmbx10"', '"cmr10"'])

    def test_colours(self):
        preamble = r"\definecolor{sea}{RGB}{0,51,255}\colorlet{pale}{red!25}"
        for label, colours in [
                (r"\textcolor{red}{a}{\color{sea}b\textcolor[gray]{.5}{c}d}", ["(1,0,0)", "(0,0.2,1)", "0.5", "(0,0.2,1)"]),
                (r"\color{pale}$\frac{\color[HTML]{FF0000}a}b$", ["(1,0,0)", "(1,0.75,0.75)", "(1,0.75,0.75)"]),
                (r"\color{blue}$\textcolor{OliveGreen}{x}^2$", ["(0.64,0,0.95,0.4)", "(0,0,1)"]),
                (r"\colorbox{yellow}{\color{red!50!blue}a}", ["(0,0,1,0)", "(0.5,0,0.5)"])]:
            with self.subTest(label):
                self.assertEqual([part[0] for part in self.parts(f"btex {label} etex", "colorpart t", preamble=preamble)], colours)

    def test_cells_are_placed_by_their_columns(self):
        label = r"btex \tabcolsep=0pt\begin{tabular}{lcr}\kern20bp&\kern20bp&\kern20bp\\0&0&0\end{tabular} etex"
        self.assertEqual(self.parts(label, "round xpart t"), [("0",), ("28",), ("55",)])

    def test_what_it_cannot_set_is_an_error_that_names_it(self):
        for label, words in [
                (r"\foo", r"does not know `\foo`"), (r"$\bordermatrix{a}$", r"`\bordermatrix`"),
                (r"\begin{itemize}\end{itemize}", "environment `itemize`"), ("$x", "unclosed"),
                ("x^2", "outside `$"), (r"\alpha", "outside `$"), ("$x^1^2$", "two scripts"),
                (r"$\frac1$", "lacks"), (r"$\left(x$", r"without a `\right`"), (r"$\left x\right)$", "delimiter `x`"),
                (r"\begin{tabular}{c}a&b\end{tabular}", "more `&`"), (r"\begin{tabular}{X}a\end{tabular}", "type `X`"),
                (r"\begin{tabular}{c}a\end{array}", r"stray `\end{array}`"), ("a&b", "outside a table"),
                (r"\color{mauve}a", "colour `mauve`"), (r"\color[rgb]{2,0,0}a", "not a colour"),
                (r"\hspace{1cm x}", "length `1cmx`"), (r"\font\a=nofont \a a", "font `nofont`"),
                (r"\vskip1pt", r"outside a `\vbox`"), (r"\gdef\a{}", "outside `verbatimtex`"),
                (r"$a\hfill b$", r"`\hfill`"), (r"\ifnum1<2 a\fi", r"`\ifnum`")]:
            with self.subTest(label):
                self.assertIn(words, self.run_script(f"show btex {label} etex;", status=1).stderr)

    def test_what_it_sets_otherwise_than_asked_gets_one_warning(self):
        for preamble, label, words in [
                (r"\usepackage{tikz}\input mine", "a", "the package `tikz`"),
                (r"\magnification=2000", "a", r"`\magnification`"),
                (r"\ifnum1<2 \fi", "a", r"`\ifnum`"),
                (r"\usepackage{mathpazo}", "$a$", "formulas in Latin Modern"),
                ("", r"\font\a=bchr8r \a a", "Latin Modern stands in"),
                ("", r"\sf\scshape a", "small capitals"),
                ("", r"a\\b", r"\shortstack"),
                ("", r"\parbox{1cm}{extraordinarily}", "does not hyphenate"),
                ("", r"$\boldsymbol\infty$", "no bold"),
                ("", "\U0010fffd", "no font has")]:
            with self.subTest(preamble + label):
                said = self.run_script(f"verbatimtex {preamble} etex picture p; p := btex {label} etex;").stderr
                self.assertEqual(said.count("warning:"), 1, said)
                self.assertIn(words, said)

    def test_endless_labels_end(self):
        table = r"\begin{tabular}{*{900}{@{%s}c}}" + "&" * 899 + r"\end{tabular}"
        for label in [r"\def\a{\a\a}\a", r"\def\a{\a}\a", r"\def\a#1{\a{#1#1}}\a x", r"\def\a{{\a}}\a",
                      "{" * 5000, "$" + r"\sqrt" * 5000 + "x$", "$" + r"\left(" * 5000 + r"\right)" * 5000 + "$",
                      r"\begingroup" * 5000, table % (table % (table % "x")),
                      r"\begin{tabular}{*{99999}{*{99999}{|}}}\end{tabular}"]:
            with self.subTest(label[:40]):
                said = self.run_script(f"show btex {label} etex;", status=1).stderr
                self.assertRegex(said, "too deeply|too long")

    @unittest.skipUnless(shutil.which("mpost"), "needs the installation's packages")
    def test_texs_graph_raises_no_warning(self):
        self.quietly("input graph; beginfig(1); draw begingraph(5cm, 3cm); setcoords(log, linear);"
                     "gdraw (1, -2)--(1e9, 3); endgraph; endfig;")
        self.assertIn("10", self.words())


class Fonts(Builtin):
    def test_parts_are_in_texs_fonts(self):
        self.assertEqual(
            self.parts(r"btex fix {\bf a}$x^2\alpha\le$ etex", "fontpart t", "ASCII textpart t", "length textpart t"),
            [('"cmr10"', "12", "2"), ('"cmbx10"', "97", "1"), ('"cmmi10"', "120", "1"),
             ('"cmr7"', "50", "1"), ('"cmmi10"', "11", "1"), ('"cmsy10"', "20", "1")])

    def test_glyph_and_infont_give_back_each_part(self):
        for label in ["$x$", r"$\beta$", "$_y$", r"$\infty$", r"\it f", r"\'e", r"$\sum$", r"$\mathbb R$",
                      r"$\Bigl($", "<", r"\tt\{", r"$\cal A$", r"\sf\bfseries\itshape g"]:
            with self.subTest(label):
                pixels = []
                for picture in ["t", "textpart t infont fontpart t placed(t)", """image(
                        for c within glyph ASCII textpart t of fontpart t: draw c; endfor)
                        scaled (fontsize fontpart t / 1000) placed(t)"""]:
                    self.write("a.mp", f"""def placed(expr t) = xscaled xxpart t yscaled yypart t shifted (xpart t, ypart t) enddef;
                        beginfig(1); for t within btex {label} etex: draw {picture} scaled 40; endfor
                        setbounds currentpicture to unitsquare scaled 960 shifted (-80, -360); endfig;""")
                    self.bezpost("-tex=builtin", "a.mp")
                    self.tool("pdftoppm", "-mono", "-r", "72", "-singlefile", "a-1.pdf", "a")
                    pixels.append(int.from_bytes(self.read("a.pbm").split(b"\n", 2)[2], "big"))
                drawn, again, outlined = pixels
                self.assertGreater(drawn.bit_count(), 100)
                self.assertEqual(drawn, again)
                # Text and fills are drawn alike only to a pixel, so their edges differ.
                self.assertLess((drawn & ~outlined).bit_count(), drawn.bit_count() / 10)
                self.assertLess((outlined & ~drawn).bit_count(), drawn.bit_count() / 4)

    def test_tex_fonts_have_their_own_characters(self):
        for font, codes, text in [("cmmi10", [11, 25, 59, 120], "απ,x"), ("cmsy10", [0, 2, 20, 49], "−×≤∞"),
                                  ("cmsy7", [0, 6], "−±"), ("cmex10", [80], "∑"), ("cmr10", [1, 14, 25], "Δffiß"),
                                  ("ec-lmr10", [28, 247, 255], "fiœß")]:
            with self.subTest(font):
                self.draw("(" + "&".join(f"char {code}" for code in codes) + f') infont "{font}"')
                self.assertEqual(self.words().replace(" ", ""), text)

    def test_strings_are_as_wide_as_in_mpost(self):
        strings = {'"AV fi" infont "cmr10"': 23.5229, '"-12" infont "cmr7"': 10.6268, '"x" infont "cmmi10"': 5.6939,
                   'char 0 infont "cmsy7"': 6.2267, 'char 2 infont "cmsy10"': 7.7487, 'char 88 infont "cmex10"': 14.3905}
        for (string, width), size in zip(strings.items(), sizes_in(self.quietly(measuring(strings))), strict=True):
            self.assertAlmostEqual(size[0] / width, 1, delta=0.01, msg=string)

    def test_ligatures_can_be_searched_for(self):
        self.draw(r"btex office fluffy \textit{affine} \textbf{waffle} ﬁt $\mathrm{eff}$ etex")
        self.assertEqual(self.words(), "office fluffy affine waffle fit eff")

    def test_an_accent_keeps_the_typeface(self):
        for picture, font in [(r"btex \bf\v x\H o\d q ǟ etex", "LMRoman10-Bold"), (r"btex \tt\^q ḉ etex", "LMMono10-Regular"),
                              (r"btex $\mathbf{é}$ etex", "LMRoman10-Bold"), ('"ẍǖẘ" infont "cmss10"', "LMSans10-Regular")]:
            with self.subTest(picture):
                self.draw(picture)
                self.assertEqual(self.fonts(), {font})

    def test_an_accent_clears_a_tall_letter(self):
        (_, low, _), (_, high, _) = self.sizes(r"\v x", r"\v X")
        self.assertAlmostEqual(high - low, 6.81 - 4.29, delta=0.1)

    @unittest.skipUnless(installed("Nimbus Roman:fontformat=CFF"), "needs fonts-urw-base35")
    def test_postscript_families_keep_their_typeface(self):
        self.draw('"Grüße" infont "ptmr8r"')
        self.assertEqual(self.fonts(), {"NimbusRoman-Regular"})
        self.draw(r"btex \textbf{a}\textsf{b} etex", preamble=r"\usepackage{palatino}")
        self.assertEqual(self.fonts(), {"P052-Bold", "NimbusSans-Regular"})


@unittest.skipUnless(installed(":charset=5d0 628"), "needs a font with Hebrew and Arabic")
class RightToLeft(Builtin):
    def test_a_label_is_in_visual_order(self):
        for label, seen in [("אב גד", "דגבא"), ("a אב 12 ג b", "aג12באb"), (r"א {\bf ב} $x+y$ ג", "גx+yבא"),
                            ("א (b) ג", "ג(b)א"), (r"$\text{אב}=גד$", "בא=דג")]:
            with self.subTest(label):
                parts = self.parts(f"btex {label} etex", "xpart t", "textpart t")
                text = "".join(part[1][1:-1] for part in sorted(parts, key=lambda part: float(part[0])))
                self.assertEqual(re.sub("[()]", "|", text), re.sub("[()]", "|", seen))

    def test_a_paragraph_starts_on_its_first_line(self):
        parts = self.parts(r"btex \parbox[t]{5mm}{אב גד} etex", "round ypart t", "textpart t")
        self.assertEqual(parts, [("0", '"ב"'), ("0", '"א"'), ("-12", '"ד"'), ("-12", '"ג"')])

    def test_a_string_is_in_visual_order(self):
        for font in "cmr10", "Latin Modern Sans":
            self.draw(f'"one אבג דה two" infont "{font}"')
            # pdftotext puts what it sees back into the order of reading.
            self.assertEqual(re.sub("[\u202a-\u202c]", "", self.words()).replace(" ", ""), "oneאבגדהtwo")

    def test_arabic_letters_join(self):
        forms = {font for (font,) in self.parts("btex ببب ب etex", "fontpart t")}
        self.assertEqual(len(forms), 4)  # Initial, medial, final and alone.
        joined, alone = sizes_in(self.quietly(measuring(['"ببب" infont "cmr10"', '"ب" infont "cmr10"'])))
        self.assertLess(joined[0], 2.5 * alone[0])
