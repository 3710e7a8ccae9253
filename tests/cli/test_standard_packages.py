"""Our own graph, format, sarith and TEX, in each number system. An empty PATH hides TeX's."""

import shutil
import unittest

from harness import PROJECT, Case

NUMBER_SYSTEMS = [[], ["-numbersystem=double"], ["-numbersystem=scaled"]]
HAS_TEX = bool(shutil.which("mpost") and shutil.which("latex"))

# `spelled` gives a picture's text, with `^` before each piece in the font of exponents.
HELPERS = """
    input graph;
    vardef spelled(expr p) =
      "" for part within p:
        if textual part:
          if (fontpart part = "cmr7") or (fontpart part = "cmsy7"): & "^" fi
          & if textpart part = char 0: "-" elseif textpart part = char 2: "x" else: textpart part fi
        elseif bounded part and (length part > 1): & spelled(part)
        elseif bounded part: & spelled(image(for piece within part: draw piece; endfor))
        fi
      endfor
    enddef;
    def say expr p = message "[" & decimal round xpart p & "," & decimal round ypart p & "]" enddef;
    picture g, dot; dot := image(draw origin withpen pencircle withcolor red);
    def graph(text commands) = g := begingraph(100, 100); commands; endgraph enddef;
"""
# Prints the label of each tick instead of drawing it.
ECHO_TICKS = """
    vardef label@#(expr content, at) = message spelled(content) enddef;
"""
# Prints where the red dots of the graph `g` are.
DOTS = """
    for part within g:
      if stroked part: if colorpart part = red: say point 0 of pathpart part; fi fi
    endfor
"""


class Packages(Case):
    def run_script(self, script, *flags, status=0):
        name = self.write("a.mp", HELPERS + script + "\nend")
        return self.bezpost("--quiet", *flags, name, status=status, PATH="")

    def assert_prints(self, script, expected):
        for flags in NUMBER_SYSTEMS:
            with self.subTest(script=script[-120:], flags=flags):
                done = self.run_script(script, *flags)
                self.assertEqual((done.stdout.split(), done.stderr), (expected.split(), ""))

    def assert_fails(self, script, message):
        with self.subTest(script=script):
            said = self.run_script(script, status=1).stderr
            self.assertRegex(said, r"^a\.mp:\d+:\d+: error: ")
            self.assertIn(message, said.splitlines()[0])


class Format(Packages):
    def assert_formats(self, cases):
        script = "".join(f'message spelled(format("{form}", {n}));\n' for form, n, _ in cases)
        self.assert_prints(script, " ".join(text for _, _, text in cases))

    def test_significant_digits(self):
        self.assert_formats([
            ("%g", "2+2", "4"), ("%g", "0", "0"), ("%g", "-12.345", "-12.3"),
            ("%g", "1234", "1230"),
            ("%5g", "0.2", "0.2"), ("%g", '"0.0012345"', "0.00123"), ("%g", "9999", "10^4"),
            ("%3g", '"6.022e23"', "6.02x10^23"), ("%g", '"-2.5e-7"', "-2.5x10^-^7"),
            ("%g", '"0.00099999"', "0.001"), ("%e", "0.5", "5x10^-^1"), ("%e", "0", "0")])

    def test_decimals(self):
        self.assert_formats([
            ("%f", "12.3456", "12.346"), ("%0f", "2.5", "3"), ("%f", '"-1e-7"', "0"),
            ("%5f", '"1e-4"', "0.0001"), ("%5G", '"1e-4"', "10^-^4"), ("%5f", "2021", "2021"),
            ("%f", "12345", "1.2345x10^4"), ("%1f", "100000", "10^5")])

    def test_text_round_the_number(self):
        self.assert_formats([("a%gb%", "-2", "a-2b%"), ("none", "1", "none")])

    def test_templates(self):
        self.assert_prints("""
            init_numbers("m" infont "cmr10", "1" infont "cmtt10" scaled 2, "t" infont "cmr10",
              "n" infont "cmr10", "2" infont "cmr7" shifted (0, 4));
            Fe_plus := "p" infont "cmr10";
            message spelled(format("%g", "-2e-9")); message spelled(format("%g", "1e9"));
            for part within format("%g", "2e9"):
              message fontpart part; say (xxpart part, ypart part);
            endfor""", "m2tn^9 1tp^9 cmtt10 [2,0] cmr10 [1,0] cmr10 [1,0] cmr7 [1,4]")

    def test_errors(self):
        self.assert_fails('g := format("%d", 1);', "The format `%d` needs e, f, g or G")
        self.assert_fails('g := format("%g", "ten");', "`ten` is not a number")


class Ticks(Packages):
    def assert_ticks(self, commands, expected):
        self.assert_prints(f"{ECHO_TICKS} graph({commands}; autogrid(otick.bot, ));", expected)

    def test_even_steps(self):
        self.assert_ticks("gdraw (0, 0) -- (84, 1)", "0 20 40 60 80")
        self.assert_ticks("gdraw (-30, 0) -- (-6, 1)", "-30 -25 -20 -15 -10 -5")
        self.assert_ticks("Gmarks := 2; gdraw (0, 0) -- (84, 1)", "0 50")

    def test_the_ends_of_a_range_keep_their_ticks(self):
        self.assert_ticks("setrange(0, 0, 1.2, 1)", "0 0.2 0.4 0.6 0.8 1 1.2")
        self.assert_ticks("setrange(3000, 0, 0, 1)", "0 1000 2000 3000")
        self.assert_ticks("setcoords(log, log); setrange(1, 1, 1000, 2)", "1 10 100 1000")

    def test_years(self):
        self.assert_ticks("gdraw (2021, 3) -- (2024, 6)", "2021 2022 2023 2024")
        self.assert_ticks("gdraw (2021, 3) -- (2023, 6)", "2021 2022 2023")
        self.assert_ticks("gdraw (2020.9, 3) -- (2022.4, 6)", "2021 2022")
        self.assert_ticks("gdraw (2021, 3) -- (2021.75, 6)", "2021 2021.2 2021.4 2021.6 2021.8")
        self.assert_ticks("gdraw (1995, 3) -- (2012, 6)", "1995 2000 2005 2010")
        self.assert_prints(f'{ECHO_TICKS} graph(otick.bot("%g", 1066); otick.bot("%2g", 1066));',
                           "1066 1100")

    def test_close_values_are_told_apart(self):
        self.assert_ticks("setrange(100, 0, 100.3, 1)", "100 100.1 100.2 100.3")
        self.assert_ticks('setrange("1000000000001", 0, "1000000000004", 1)',
                          " ".join(f"1.00000000000{n}x10^12" for n in range(1, 5)))

    def test_tiny_and_huge_values(self):
        self.assert_ticks('setrange("-1e-7", 0, "2e-7", 1)', "-10^-^7 0 10^-^7 2x10^-^7")
        self.assert_ticks('setrange("1e12", 0, "4e12", 1)', "10^12 2x10^12 3x10^12 4x10^12")
        self.assert_ticks('setcoords(log, linear); setrange("1e-60", 0, "1e100", 1)',
                          "10^-^50 1 10^50 10^100")

    def test_logarithmic_series(self):
        for ends, ticks in [("16, 0, 600", "20 50 100 200 500"), ("2.1, 0, 19", "3 4 5 7 10 15"),
                            ("1.1, 0, 3.5", "1.2 1.4 1.6 1.8 2 2.5 3 3.5"),
                            ("1, 0, 2.9", "1 1.5 2 2.5")]:
            self.assert_ticks(f"setcoords(log, linear); setrange({ends}, 1)", ticks)

    def test_no_spread_and_no_data(self):
        self.assert_prints(f"{ECHO_TICKS} graph(gdraw (3, 0));", "3 0")
        self.assert_prints(f"{ECHO_TICKS} graph(); say urcorner g;", "[102,102]")

    def test_auto_feeds_a_loop(self):
        self.assert_prints("""input sarith;
            graph(setrange(0, 0, 1, "3e-9"); for v = auto.y: message v Smul "1e9"; endfor);""",
                           "0 1 2 3")


class Places(Packages):
    def assert_dots(self, commands, expected):
        self.assert_prints(f"graph({commands}); {DOTS}", expected)

    def test_ranges(self):
        line = "gdraw (1, 1) -- (3, 7) -- (11, 5) plot dot"
        self.assert_dots(line, "[6,6] [24,94] [94,65]")
        self.assert_dots(f"setrange(0, whatever, whatever, 10); {line}", "[9,4] [26,68] [94,47]")
        self.assert_dots(f"setcoords(-linear, linear); {line}; setrange(origin, (20, 10))",
                         "[95,10] [85,70] [45,50]")

    def test_each_coordinate_system_has_its_own_scale(self):
        self.assert_dots("""gdraw (0, 0) -- (1, 1) plot dot; setcoords(log, -log);
            gdraw (1, 1) -- (10, 10) -- (100, 100) plot dot""",
                         "[6,6] [94,94] [6,94] [50,50] [94,6]")

    def test_labels(self):
        self.assert_dots("""gdraw (0, 0){up} .. {down}(10, 0); glabel(dot, 0.5);
            glabel(dot, "10", 0); glabel.rt(dot, (0, 0))""", "[50,94] [94,6] [10,6]")

    def test_outside_labels_go_beyond_the_ticks_and_each_other(self):
        self.assert_dots("""setrange(0, 0, 1, 1); glabel.bot(dot, OUT); glabel.bot(dot, OUT);
            otick.bot(nullpicture, 0.5)""", "[50,-13] [50,-17]")  # tick 7.25, margin 2, offset 3

    def test_paths_in_mlog_form(self):
        self.write("d", "1 -2e6\n2 6e6\n")
        self.assert_dots("""setrange(0, -10, 4, 10); interim Gpaths := log;
            gdraw Mreadpath("d") shifted (0, -6Mten) plot dot""", "[25,40] [50,80]")

    def test_a_graph_in_a_graph(self):
        self.assert_dots("""gdraw (0, 0) plot dot; picture inset;
            inset := begingraph(9, 9); setcoords(log, log); gdraw (1, 1) -- (5, 5); endgraph;
            gdraw (1, 1) plot dot""", "[6,6] [94,94]")

    def test_options_count_when_they_are_given(self):
        self.assert_prints("""
            graph(width := 4; gdrawarrow (0, 0) -- (1, 1) withpen pencircle scaled width
                withcolor (0, 1, 0, 0) dashed evenly withprescript "kept";
              width := 8; gdraw (0, 1) -- (1, 0) withpen nullpen; autogrid(, ); frame.bot);
            for part within g:
              for piece within if clipped part: part else: image(draw part) fi:
                message if filled piece: "fill" else: "stroke" fi & prescriptpart piece;
                say (2xpart urcorner penpart piece, colormodel piece);
                message decimal length dashpart piece;
              endfor
            endfor""", "strokekept [4,7] 1 fillkept [4,7] 0 stroke [1,5] 0")

    def test_errors(self):
        for commands, message in [
                ("setcoords(log, 7)", "setcoords takes linear, log"),
                ("setrange(0, 1)", "setrange needs two corners"),
                ("setcoords(log, log); gdraw (-2, 1)", "A logarithmic axis has no place for -2"),
                ("gdraw 3", "gdraw needs a known path"), ("gfill origin -- up", "needs a cycle"),
                ("glabel(dot, 1)", "needs a path"), ("glabel(dot, OUT)", "needs a side"),
                ("glabel(dot, 1, whatever)", "A label's place"), ("glabel(1, 1, 1)", "picture or"),
                ('otick.urt("%g", 1)', "needs a side"), ("frame.middle", "no side `middle`"),
                ("autogrid(grid.bot, )", "need a range"), ("for v = auto.z: endfor", "x or y"),
                ("augment.p(1, 2)", "declare `p`"), ("path p; augment.p(1)", "two known values")]:
            self.assert_fails(f"graph({commands});", message)
        self.assert_fails("gdraw origin;", "gdraw belongs between begingraph and endgraph")


class Data(Packages):
    def test_line_ends_tabs_and_exponents(self):
        self.write("d", "1\t-1e-7\r\n  2.  +1.0E-7 a remark\r\n% 3 .3e-6\r\n%4e0 5e-07")
        self.assert_prints(f'graph(setrange(0, "-5e-7", 5, "5e-7"); gdraw "d" plot dot); {DOTS}',
                           "[20,40] [40,60] [60,80] [80,100]")

    def test_blank_lines_part_the_sets(self):
        self.write("d", "\na b c\nd\n \r\n\ne\n\n")
        self.assert_prints("""for set = 1 upto 3:
              gdata("d", s, message decimal i & s1 & s2) message "|";
            endfor""", "1ab 2d | 1e | 1ab 2d |")

    def test_augment(self):
        self.write("d", "1 2\n3 4e1\n")
        self.assert_prints("""path p[]; gdata("d", $, augment.p1($1, $2);) augment.p1((5, 6));
            for t = 0 upto length p1: say point t of p1; endfor""", "[1,2] [3,40] [5,6]")

    def test_errors(self):
        self.assert_fails('graph(gdraw "none");', "The data file `none` is missing or empty")
        for line in ["x y", "1,2", "1 NaN", "1"]:
            self.write("d", f"0 0\n{line}\n")
            self.assert_fails('graph(gdraw "d");', f"A line of `d` starts with `{line}`")


class Arithmetic(Packages):
    def test_strings_keep_their_digits(self):
        self.assert_prints("""input sarith;
            message "1.25e-30" Smul 0.2; message "1e12" Sadd 1; message 1 Sdiv "-3e40";""",
                           "2.5e-31 1.000000000001e12 -3.3333333333333e-41")

    def test_mlog_forms(self):
        self.assert_prints("""message Mexp_str(Mlog_str "1e-9" Msub Mlog_str "3.5e-9");
            message decimal round Mexp(Mlog -5 Mmul Mlog 3);""", "-2500e-12 -15")


class LabelsFromStrings(Packages):
    def test_without_tex(self):
        self.assert_prints(r"""input TEX; verbatimtex \def\a{own} etex
            message spelled(TEX(decimal 7 & "km") scaled 2);
            TEXPRE("\def\a{one}"); message spelled(TEX "\a");
            TEXPRE("\def\a{two}"); message spelled(TEX "\a % and a comment");
            message spelled(btex \a etex);""", "7km one two own")
        self.assertEqual(self.files(), ["a.mp"])

    def test_errors(self):
        self.assert_fails("input TEX; g := TEX(3);", "need a known string")

    @unittest.skipUnless(HAS_TEX, "needs LaTeX")
    def test_with_latex(self):
        self.write("a.mp", HELPERS + r"""input TEX;
            TEXPRE("%&latex" & char 10 & "\documentclass{article}\begin{document}");
            TEXPOST("\end{document}");
            message spelled(TEX("\setcounter{page}{14}\Roman{page}")); end""")
        done = self.bezpost("a.mp", MPINPUTS=f"{PROJECT}/macros/packages:")
        self.assertEqual((done.stdout.split(), self.files()), (["XIV"], ["a.mp"]))
