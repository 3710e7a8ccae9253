import re
import shutil
import unittest

from harness import Case

LATEX = r"verbatimtex \documentclass{article}\begin{document} etex "
WITHOUT_TEX = {"PATH": "/nonexistent"}


def figure(*labels):
    return "beginfig(1);" + "".join(f"draw {label};" for label in labels) + "endfig;"


class EitherWay(Case):
    def test_unicode(self):
        for variables in [{}, WITHOUT_TEX]:
            for label in ['thelabel("café α", origin)', "btex café α etex"]:
                done = self.bezpost("-e", figure(label), **variables)
                self.assertNotIn("warning", done.stderr)
                self.assertEqual(self.tool("pdftotext", "mpout-1.pdf", "-").strip(), "café α")

    def test_a_system_font(self):
        self.bezpost("-e", figure('"abc" infont "Latin Modern Sans"'))
        self.assertIn("LMSans", self.tool("pdffonts", "mpout-1.pdf"))

    def test_what_is_missing_is_reported(self):
        for variables in [{}, WITHOUT_TEX]:
            said = self.bezpost("-e", 'show "a" infont "nofont"', status=1, **variables).stderr
            self.assertIn("cannot find the font `nofont`", said)
            said = self.bezpost("-e", figure('"\U0010fffd" infont "cmr10"'), **variables).stderr
            self.assertIn("has no character", said)

    def test_fontsize_and_glyph(self):
        for variables in [{}, WITHOUT_TEX]:
            done = self.bezpost("-e", 'show fontsize "cmr12", length glyph "B" of "cmr10", '
                                'round ypart urcorner glyph 72 of "cmr10"', **variables)
            self.assertEqual(done.stdout.split()[1::2], ["11.95517", "3", "683"])

    def test_a_glyph_has_its_holes_in_white_on_top(self):
        script = 'for part within glyph "g" of "cmr10": show (greypart part, turningnumber pathpart part); endfor'
        for variables in [{}, WITHOUT_TEX]:
            self.assertEqual(self.bezpost("-e", script, **variables).stdout.split()[1::2],
                             ["(0,1)", "(1,-1)", "(1,-1)"])


@unittest.skipUnless(shutil.which("mpost") and shutil.which("latex"), "needs TeX and mpost")
class WithTex(Case):
    def test_parts_are_mposts(self):
        self.write("a.mp", r"""verbatimtex
            \documentclass{article}\usepackage{times}\begin{document} etex
            for part within btex Av {\it line} $x\over 2$ etex:
              message "@" & textpart part & "/" & fontpart part & "/" & decimal round(10xpart urcorner part)
                & "/" & decimal round(10ypart urcorner part);
            endfor end""")
        theirs = self.tool("mpost", "-tex=latex", "-numbersystem=double", "a.mp")
        self.assertEqual(self.bezpost("a").stdout.split(),
                         [word for word in theirs.split() if word.startswith("@")])

    def test_a_failure_is_shown_at_its_label(self):
        self.write("a.mp", "beginfig(1); draw btex good etex;\n  draw btex \\bad etex;\nendfig;")
        said = self.bezpost("a", status=1).stderr
        self.assertIn("a.mp:2:8: error: TeX failed on this label: Undefined control sequence", said)
        self.assertEqual(self.tool("pdftotext", "a-1.pdf", "-").strip(), "good")

    def test_first_line_and_packages(self):
        first_line = "verbatimtex\n%&latex\n" + LATEX.removeprefix("verbatimtex")
        for script in [first_line + figure(r"btex \textbf{12} etex"),
                       "input TEX;" + figure('TEX("$" & decimal 12 & "$")'),
                       "input latexmp; setupLaTeXMP(mode=rerun);" + figure('textext("12")')]:
            with self.subTest(script):
                self.bezpost(self.write("a.mp", script))
                self.assertEqual(self.tool("pdftotext", "a-1.pdf", "-").strip(), "12")

    def test_a_string_advances_as_in_postscript(self):
        # The M of cmr10 is 916 units wide in the font program, and 916.669 in the TFM file.
        self.bezpost("-f", "svg", "-e", figure('"' + "M" * 101 + '" infont "cmr10"'))
        last = re.findall(rb'<use [^>]* x="([\d.]+)"', self.read("mpout-1.svg"))[-1]
        self.assertAlmostEqual(float(last), 100 * 0.916 * 9.96264, delta=0.01)

    def test_colours_by_name_and_by_number(self):
        label = r"\special{color push OliveGreen}a\special{color push rgb 1 0 .5}b" + 2 * r"\special{color pop}"
        done = self.bezpost("-e", f"for part within btex {label} etex: show colorpart part; endfor")
        self.assertEqual(done.stdout.split()[1::2], ["(0.64,0,0.95,0.4)", "(1,0,0.5)"])

    def test_fontmapline(self):
        self.bezpost("-e", 'fontmapline "=cmr10 CMTT10 <cmtt10.pfb";' + figure('"a" infont "cmr10"'))
        self.assertIn("CMTT10", self.tool("pdffonts", "mpout-1.pdf"))

    def test_ini_loads_the_installed_plain(self):
        done = self.bezpost("-ini", "-", stdin="input plain; show round(3cm);")
        self.assertIn("Preloading", done.stdout)
        self.assertIn(">> 85", done.stdout)
