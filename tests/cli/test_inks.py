"""In a PDF, grey stays grey and CMYK stays CMYK."""

import re
import shutil
import unittest

from pictures import PictureCase
from tex_case import latex, needs_tex

SQUARE = "unitsquare scaled 40"
LINEAR = ' withshademethod "linear" '


@unittest.skipUnless(shutil.which("gs"), "needs Ghostscript")
class Inks(PictureCase):
    def plates(self, name="a-1.pdf"):
        """For each page, the plates that get ink."""
        self.tool("qpdf", "--check", name)
        rows = self.tool("gs", "-q", "-o", "-", "-sDEVICE=inkcov", name).splitlines()
        return " ".join("".join(ink for ink, share in zip("CMYK", row.split()) if float(share) > .001)
                        for row in rows)

    def inks(self, drawing, before=""):
        self.bezpost(self.write("a.mp", f"input extras; {before} beginfig(1); {drawing}; endfig;"))
        return self.plates()

    def content(self):
        self.tool("qpdf", "--qdf", "a-1.pdf", "plain.pdf")
        return self.read("plain.pdf")

    def test_every_kind_of_object(self):
        for colour, plates in ("(1,0,0,0)", "C"), ("(0,.3,.8,0)", "MY"), (".4", "K"), ("(0,0,0,1)", "K"):
            for drawing in [f"fill {SQUARE}", f"draw {SQUARE} dashed evenly withpen pencircle xscaled 5 rotated 9",
                            f"draw {SQUARE} withpen pensquare scaled 3", 'draw "Ink" infont "cmr10" scaled 4',
                            f"fill {SQUARE} withtransparency (1, .5)", f"filldraw {SQUARE} withtransparency (1, .5)",
                            f"filldraw {SQUARE} withtransparency (2, .5)"]:
                with self.subTest(drawing, colour=colour):
                    self.assertEqual(self.inks(f"{drawing} withcolor {colour}"), plates)

    def test_formats_without_inks_convert_them(self):
        self.assert_colours(f"fill {SQUARE} withcolor (0,1,.5,.2)", {(9, 9): (204, 0, 77)}, "svg", "png")

    def test_gradients(self):
        for colours, plates in [("(1,0,0,0), (0,0,0,1)", "CK"), (".2, .9", "K"), ("(0,1,0,0), .5", "MK"),
                                ("(1,0,0,0), (0,0,1,0), (1,0,0,0)", "CY"), ("(0,0,0,.5), (1,1,0)", "YK")]:
            for drawing in [f"fill {SQUARE}{LINEAR}", f'fill {SQUARE} withshademethod "circular"',
                            f"draw {SQUARE} withpen pencircle scaled 9{LINEAR}",
                            f"fill {SQUARE} withtransparency (1, .5){LINEAR}"]:
                with self.subTest(drawing, colours=colours):
                    self.assertEqual(self.inks(f"{drawing} withshadecolors ({colours})"), plates)

    def test_the_default_model(self):
        for model, operator in (1, b"0 g"), (3, b"0 g"), (5, b"0 0 0 rg"), (7, b"0 0 0 1 k"):
            self.inks(f"fill {SQUARE}", f"defaultcolormodel := {model};")
            self.assertRegex(self.content(), b"(?m)^" + operator)

    def test_colours_that_look_alike_stay_apart(self):
        colours = ["(0,0,0)", "0", "(0,0,0,1)", "(1,1,1,0)", "(1,1,1,1)", "(.5,0,0,1)", "(0,.00001,0)", "1", "(0,0,0,0)"]
        self.inks("".join(f"fill {SQUARE} shifted ({i}, 0) withcolor {colour};" for i, colour in enumerate(colours)))
        self.assertEqual(re.findall(rb"(?m)^([\d. ]+) (?:g|rg|k)\b", self.content()),
                         [b"0 0 0", b"0", b"0 0 0 1", b"1 1 1 0", b"1 1 1 1", b"0.5 0 0 1", b"0 0.00001 0", b"1", b"0 0 0 0"])

    def test_text_that_reads_like_a_colour_is_left_alone(self):
        self.inks('draw "( 0 0 0 rg )" infont "DejaVu Sans" withcolor 0')
        self.assertIn("0 0 0 rg", self.tool("pdftotext", "a-1.pdf", "-"))

    def test_many_sheets_and_pages(self):
        self.write("a.mp", f"""beginfig(1); fill {SQUARE} withcolor (0,0,1,0); endfig;
            beginfig(2); for i = 1 upto 3000: fill {SQUARE} shifted (i/50, 0) withcolor (0,i/3000,0,0); endfor endfig;""")
        self.bezpost("--pages", "a")
        self.assertEqual(self.plates("a.pdf"), "Y M")

    @needs_tex
    def test_the_colours_of_a_label(self):
        preamble = "defaultcolormodel := 3;" + latex(r"\usepackage[dvipsnames]{xcolor}")
        self.assertEqual(self.inks(r"draw btex \color{Cyan}Ink \rule{9pt}{2pt} etex", preamble), "C")
        self.inks(r"draw btex \color{ForestGreen}Ink etex", preamble)
        self.assertIn(b"0.91 0 0.88 0.12 k", self.content())

    def test_photographs(self):
        for name, making, plates in [("a.jpg", "xc:cmyk(255,0,0,0) -colorspace CMYK", "C"),
                                     ("a.jpg", "xc:gray40 -colorspace Gray", "K"), ("a.png", "xc:gray40", "K")]:
            self.tool("convert", "-size", "16x16", *making.split(), "-quality", "100", name)
            self.assertEqual(self.inks(f'draw externalfigure "{name}"'), plates)
