"""Figures in LaTeX, in web pages and in viewers."""

import re
import shutil
import struct
import unittest
import xml.dom.minidom

from harness import SQUARE
from pictures import BLACK, BLUE, RED, WHITE, PictureCase, View


class InLatex(PictureCase):
    def test_transparency_in_mps_is_opaque(self):
        self.assert_colours("fill unitsquare scaled 20 withcolor red withtransparency (2, .5)",
                            {(10, 10): RED, (30, 30): WHITE}, "mps")

    def test_flat_pens(self):
        for pen in ["xscaled 8 yscaled 0", "xscaled 0 yscaled 8 rotated 80", "xscaled 8 yscaled .01",
                    "xscaled 8 yscaled .3 rotated 10"]:
            self.assert_colours(f"draw (20,-900)--(20,900) withpen pencircle {pen}",
                                {(17, 20): BLACK, (23, 20): BLACK, (15, 20): WHITE, (25, 20): WHITE})

    @unittest.skipUnless(shutil.which("pdflatex"), "needs pdfLaTeX")
    def test_pdfs_share_a_page_without_a_warning(self):
        self.bezpost("-e", "for i = 1, 2, 30, 40: beginfig(i); fill fullcircle scaled 20i "
                     "withtransparency (i, .5); endfig; endfor")
        self.write("paper.tex", r"\documentclass{article}\usepackage{graphicx}\begin{document}" +
                   "".join(rf"\includegraphics[width=9pt]{{mpout-{i}}}" for i in (1, 2, 30, 40)) +
                   r"\end{document}")
        self.assertNotIn("warning", self.tool("pdflatex", "-interaction=nonstopmode", "paper"))


class InWebPages(PictureCase):
    def ids(self, name):
        text = self.read(name).decode()
        defined = re.findall(r' id="([^"]*)"', text)
        self.assertEqual(len(defined), len(set(defined)))
        self.assertLessEqual(set(re.findall(r'#([^")]*)', text)), set(defined))
        return set(defined)

    def test_figures_share_no_ids(self):
        def figure(number, word):
            return (f'beginfig({number}); for i = 1 upto 500: label("{word}", (i, 0)); endfor '
                    'fill unitsquare withshademethod "linear" withtransparency (2, .5);'
                    "clip currentpicture to fullcircle scaled 900; endfig;")

        self.bezpost("-f", "svg", "-e", "input extras;" + figure(1, "cat") + figure(2, "cat"))
        self.bezpost("-f", "svg", "-o", "other", "-e", "input extras;" + figure(1, "dog"))
        sets = [self.ids(name) for name in ["mpout-1.svg", "mpout-2.svg", "other/mpout-1.svg"]]
        self.assertTrue(all(sets))
        self.assertEqual(len(set.union(*sets)), sum(map(len, sets)))

    def test_blend_modes_stay_vector_and_work_in_clips(self):
        drawing = ("fill unitsquare scaled 30 withcolor (1,1,0); draw image(fill unitsquare scaled 40 "
                   "withcolor (0,1,1) withtransparency (2, 1); "
                   "clip currentpicture to unitsquare scaled 30 shifted (10, 10))")
        self.assert_colours(drawing, {(5, 5): (255, 255, 0), (20, 20): (0, 255, 0),
                                      (35, 35): (0, 255, 255)}, "pdf", "png", "svg")
        self.bezpost("-f", "svg", "-e", f"beginfig(1); {drawing}; endfig;")
        self.assertNotRegex(self.read("mpout-1.svg"), b"<image|<filter")


class InViewers(PictureCase):
    def test_hairlines_are_drawn(self):
        for pen in ["nullpen", "pencircle scaled .001", "pencircle xscaled .001 yscaled .002",
                    "pensquare scaled .001"]:
            for name in self.formats("pdf", "svg", "png"):
                with self.subTest(name, pen=pen):
                    view = self.view(name, f"draw (5,5)--(35,5)--(35,35)--cycle withpen {pen}")
                    for x, y in [(20, 5), (35, 20), (20, 20)]:
                        self.assertLess(view.darkest_near(x, y), 240)

    def test_a_lone_hairline_is_on_its_page(self):
        for end in ["(20,0)", "(0,20)"]:
            self.bezpost("-e", f"beginfig(1); draw origin--{end} withpen nullpen; endfig;")
            self.tool("pdftoppm", "-r", "288", "-singlefile", "mpout-1.pdf", "page")
            self.assertLess(min(View(self.read("page.ppm"), 4).samples), 240)

    def test_a_flat_pen_leaves_a_line_along_its_edge(self):
        for pen in ["penrazor scaled 4", "pencircle xscaled 4 yscaled 0"]:
            for name in self.formats("pdf", "svg", "png"):
                with self.subTest(name, pen=pen):
                    view = self.view(name, f"draw (5,20)--(30,20)--(30,30) withpen {pen}")
                    self.assertLess(view.darkest_near(15, 20), 240)

    def test_very_stretched_text(self):
        # The stem of the letter covers the page from side to side.
        for stretch, x in [("xscaled 500 yscaled 4", -900), ("xscaled 1e5 yscaled 4", -18e4)]:
            self.assert_colours(f'draw "I" infont "cmr10" {stretch} shifted ({x}, 0);'
                                "clip currentpicture to unitsquare scaled 40",
                                {(20, 14): BLACK, (20, 35): WHITE})

    def test_a_transparent_filldraw_has_no_darker_rim(self):
        for pen in ["pencircle", "pensquare"]:
            self.assert_colours(f"filldraw unitsquare scaled 20 shifted (10,10) withpen {pen} scaled 8"
                                " withtransparency (1, .5)",
                                {(x, 20): (128,) * 3 for x in (8, 12, 20)}, "pdf", "svg", "png")

    def test_png_has_its_resolution_and_the_channels_asked_for(self):
        for option, colour_type in [("gray", 0), ("rgb", 2), ("graya", 4), ("rgba", 6)]:
            self.bezpost("-f", "png", "-s", "hppp=0.24", "-s", "vppp=1", "-s",
                         f'outputformatoptions="format={option}"', "-e", SQUARE)
            png = self.read("mpout-1.png")
            self.assertEqual(png[25], colour_type)
            self.assertEqual(struct.unpack_from(">IIB", png, png.index(b"pHYs") + 4), (11811, 2835, 1))


class LargeFigures(PictureCase):
    """These are painted in parts, and no join may show."""

    def test_order_clips_and_colour_carry_over(self):
        self.assert_colours(
            "for i = 0 upto 1999: fill unitsquare scaled 40 shifted (i/100, 0) "
            "if i = 0: withcolor blue elseif i = 1000: withcolor red else: withoutcolor fi; endfor "
            "clip currentpicture to fullcircle scaled 40 shifted (20, 20)",
            {(5, 20): BLUE, (15, 20): RED, (35, 20): RED, (38, 38): WHITE}, "pdf", "svg", "png")

    def test_svg_has_nothing_but_the_figure(self):
        self.bezpost("-f", "svg", "-e", "beginfig(1); for i = 1 upto 900: "
                     "fill fullcircle scaled 20 shifted (i, 0); endfor endfig;")
        drawing = xml.dom.minidom.parseString(self.read("mpout-1.svg"))
        self.assertEqual(len(drawing.getElementsByTagName("path")), 900)

    def test_pages_with_many_sheets_or_none(self):
        self.bezpost("--pages", "-e", 'beginfig(1); endfig; beginfig(2); for i = 1 upto 1500: '
                     'label("x", (i mod 40, i div 40) * 20); endfor endfig;'
                     'beginfig(3); label("y", origin); endfig; beginfig(4); endfig;')
        pages = self.tool("pdftotext", "mpout.pdf", "-").split("\f")[:-1]
        self.assertEqual(["".join(page.split()) for page in pages], ["", "x" * 1500, "y", ""])
        pdf = self.read("mpout.pdf")
        for number, offset in enumerate(re.findall(rb"(\d{10}) 00000 n", pdf), 1):
            self.assertTrue(pdf.startswith(b"%d 0 obj" % number, int(offset)))

    def test_dashes_keep_their_place_along_a_very_long_stroke(self):
        self.assert_colours("linecap := butt; draw (-6e6,20)--(-3e6,20)--(6e4,20) dashed evenly "
                            "withpen pencircle scaled 4",
                            {(x + .5, 20): WHITE if x % 6 > 2 else BLACK for x in range(39)},
                            "pdf", "svg", "png")

    def test_a_long_stroke_keeps_its_joins_caps_and_opacity(self):
        for count in (2048, 2049, 2050):
            self.assert_colours(
                f"linejoin := mitered; linecap := squared; draw for i = 0 upto {count}: "
                f"(10 + 20i/{count}, 10)-- endfor (30,30) withpen pencircle scaled 8 "
                "withtransparency (1, .5)",
                {(x / 4, 8): (128,) * 3 for x in range(28, 132)} |
                {(33, 33): (128,) * 3, (33, 7): (128,) * 3, (5, 10): WHITE, (30, 35): WHITE}, "png")

    def test_a_png_in_strips(self):
        for name in self.formats("png"):
            view = self.view(name, "linejoin := mitered; draw (10,0)--(20,25)--(30,0) "
                             "withpen pencircle scaled 8 withcolor blue", zoom=60)
            self.assertEqual({view.at(20, y / 60) for y in range(15 * 60, 35 * 60)}, {BLUE})
            self.assertEqual({view.at(20, y / 60) for y in range(37 * 60, 40 * 60)}, {WHITE})


class Losses(PictureCase):
    def warnings(self, name, drawing):
        said = self.bezpost("-f", name, "-e", f"for i = 1, 2: beginfig(i); {drawing}; endfig; endfor")
        return re.findall(r"(?s)warning: ([^\n]*).*?hint: ([^\n]*)", said.stderr)

    def test_each_gets_one_warning_with_the_cure(self):
        for drawing, word, cure, names in [
                ('special "0 setgray"', "`special`", "-f eps", "pdf svg png"),
                ('draw origin withprescript "gsave" withtransparency (1, 1)', "`withprescript`",
                 "-f eps", "pdf svg png"),
                ('draw origin withpostscript "grestore"', "`withpostscript`", "-f eps", "pdf svg png"),
                ("draw origin withtransparency (1, .5)", "transparency", "-f pdf", "eps"),
                ("draw origin withtransparency (2, 1)", "transparency", "-f pdf", "eps"),
                ('outputformatoptions := "format=grey"', "format=grey", "gray", "png")]:
            for name in names.split():
                with self.subTest(name, drawing=drawing):
                    [(message, hint)] = self.warnings(name, drawing)
                    self.assertIn(word, message)
                    self.assertIn(cure, hint)

    def test_what_is_kept_gets_none(self):
        self.assertEqual(self.warnings("eps", 'special "%"; draw origin withprescript "%"'), [])
        for name in ["pdf", "svg", "png"]:
            self.assertEqual(self.warnings(name, 'draw origin withtransparency (2, .5) '
                                           'withpostscript ""'), [])
