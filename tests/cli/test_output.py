import re
import shutil
import struct
import unittest
import xml.dom.minidom
import zlib

from harness import SQUARE, Case

AWKWARD = 'beginfig(1); label(("a<b&c(d\\e%f") infont "cmtt10", (50, 20)); endfig;'


class Output(Case):
    def pixel(self, drawing, x, y):
        """The colour at (x, y) of a 20 by 20 page, as Poppler draws its PDF."""
        self.bezpost("-e", f"beginfig(1); {drawing}; "
                     "setbounds currentpicture to unitsquare scaled 20; endfig;")
        self.tool("pdftoppm", "-r", "720", "-singlefile", "mpout-1.pdf", "page")
        at = 3 * (200 * round(200 - 10 * y) + round(10 * x))
        return tuple(self.read("page.ppm")[-3 * 200 * 200:][at:at + 3])

    def test_the_page_is_the_bounding_box_and_at_least_1_bp(self):
        self.bezpost("-e", "beginfig(1); fill (3,4)--(23.25,4)--cycle; endfig;")
        self.assertRegex(self.tool("pdfinfo", "mpout-1.pdf"), r"Page size: +20\.25 x 1 pts")

    def test_what_cairo_would_lose(self):
        for drawing in ["draw (0,10.05)--(20,10.05) withpen nullpen",
                        "draw (0,10)--(20,10) withpen pencircle yscaled 4 xscaled 0",
                        "draw (-1e9,-1e9)--(1e9,1e9) withpen pencircle scaled 2",
                        "draw (10,10) withpen pencircle scaled 2",
                        "draw (5,10)--(15,10) withpen pensquare"]:
            with self.subTest(drawing):
                self.assertLess(self.pixel(drawing, 10, 10.1)[0], 200)
                self.assertEqual(self.pixel(drawing, 5, 15), (255, 255, 255))

    def test_colours(self):
        square = "fill unitsquare scaled 20 "
        self.assertAlmostEqual(self.pixel(square + "withtransparency (1, .5)", 5, 5)[0], 127.5,
                               delta=1)

    def test_dashes_and_clips(self):
        line = "draw (0,10)--(20,10) dashed evenly withpen pencircle"
        self.assertEqual([self.pixel(line, x, 10)[0] for x in (1.5, 4.5, 7.5)], [0, 255, 0])
        clipped = line + "; clip currentpicture to unitsquare xscaled 5 yscaled 20"
        self.assertEqual([self.pixel(clipped, x, 10)[0] for x in (1.5, 7.5)], [0, 255])

    def test_png_size_and_transparency(self):
        ring = "beginfig(1); fill fullcircle scaled 20; endfig;"
        for flags, size in [([], (20, 20)), (["--dpi=144"], (40, 40)),
                            (["-s", "hppp=0.25", "-s", "vppp=2"], (80, 10))]:
            self.bezpost("-f", "png", *flags, "-e", ring)
            with_alpha = 6
            self.assertEqual(struct.unpack(">IIxB", self.read("mpout-1.png")[16:26]),
                             (*size, with_alpha))

    def test_png_options(self):
        def only_pixel(options, width):
            self.bezpost("-f", "png", "-e", f'outputformatoptions := "{options}"; beginfig(1);'
                         f"fill unitsquare xscaled {width} withcolor red;"
                         "setbounds currentpicture to unitsquare; endfig;")
            png = self.read("mpout-1.png")
            # No filter changes a lone pixel.
            return tuple(zlib.decompressobj().decompress(png[png.index(b"IDAT") + 4:])[1:])

        self.assertEqual(only_pixel("", 0), (0, 0, 0, 0))
        self.assertEqual(only_pixel("format=rgb", 0), (255, 255, 255))
        self.assertEqual(only_pixel("format=gray", 1), (54,))
        self.assertEqual(only_pixel("format=graya antialias=none", 0.75), (54, 255))
        self.assertLess(only_pixel("format=graya", 0.75)[1], 200)

    def test_pages(self):
        self.bezpost("--pages", "-e", SQUARE + "beginfig(2); fill unitsquare scaled 9.5; endfig;")
        self.assertEqual(self.files(), ["mpout.pdf"])
        self.assertEqual(re.findall(r"size: +([\d.]+)", self.tool("pdfinfo", "-l", "9", "mpout.pdf"))[:2],
                         ["20", "9.5"])
        self.tool("pdftoppm", "-r", "720", "-f", "2", "-singlefile", "mpout.pdf", "page")
        self.assertEqual(self.read("page.ppm")[-3 * 95 * 95:], bytes(3 * 95 * 95))

    def test_source_date_epoch(self):
        for name in ["pdf", "svg", "png", "eps"]:
            for folder in "ab":
                self.bezpost("-f", name, "-o", folder, "-e", AWKWARD, SOURCE_DATE_EPOCH="86400")
            self.assertEqual(self.read(f"a/mpout-1.{name}"), self.read(f"b/mpout-1.{name}"))
        self.assertIn("1970-01-02", self.tool("pdfinfo", "-isodates", "a/mpout-1.pdf"))
        self.assertIn(b"1970.01.02", self.read("a/mpout-1.eps"))

    def test_text_stays_text(self):
        for flags in [[], ["-tex=builtin"]]:
            self.bezpost(*flags, "-e", AWKWARD)
            self.assertEqual(self.tool("pdftotext", "mpout-1.pdf", "-").strip(), "a<b&c(d\\e%f")
            self.bezpost(*flags, "-f", "svg", "-e", AWKWARD)
            drawing = xml.dom.minidom.parseString(self.read("mpout-1.svg"))
            self.assertEqual(len(drawing.getElementsByTagName("use")), 11)
            self.assertEqual(drawing.getElementsByTagName("text"), [])

    def test_eps_keeps_cmyk_specials_and_scripts(self):
        self.bezpost("-f", "eps", "-e", 'beginfig(1); special "% one"; fill unitsquare withcolor '
                     '(0,.5,0,1) withprescript "% two" withpostscript "% three"; endfig;')
        self.assertRegex(self.read("mpout-1.eps"),
                         b"(?s)% one\n% two\n 0 0.5 0 1 setcmykcolor.*fill\n% three\n")

    @unittest.skipUnless(shutil.which("gs") and shutil.which("mpost"), "needs Ghostscript and TeX")
    def test_eps_prologues(self):
        for level in (1, 2, 3):
            self.bezpost("-f", "eps", "-s", f"prologues={level}", "-e", AWKWARD)
            self.assertEqual(b"eexec" in self.read("mpout-1.eps"), level == 3)
            self.tool("gs", "-q", "-sDEVICE=pdfwrite", "-o", "back.pdf", "mpout-1.eps")
            self.assertEqual(self.tool("pdftotext", "back.pdf", "-").strip(), "a<b&c(d\\e%f")

    @unittest.skipUnless(shutil.which("pdflatex"), "needs pdfLaTeX")
    def test_pdflatex_includes_mps(self):
        self.bezpost("-e", 'outputtemplate := "figure.mps";' + AWKWARD.replace(
            "endfig", "draw (0,0)..(9,9)..(20,0) withpen pencircle xscaled 3 rotated 30 dashed evenly;"
            'filldraw unitsquare withcolor (0,1,0,0); label(btex $x$ etex rotated 90, (0,30));'
            'label("café", (0,60)); clip currentpicture to fullcircle scaled 200; endfig'))
        self.write("paper.tex", r"\documentclass{article}\usepackage{graphicx}\begin{document}"
                   r"\includegraphics{figure.mps}\end{document}")
        self.tool("pdflatex", "-interaction=nonstopmode", "paper")
        self.assertIn("a<b&c(d\\e%f", self.tool("pdftotext", "paper.pdf", "-"))
