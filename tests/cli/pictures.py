"""Figures as other programs draw them."""

import shutil
import unittest

from harness import Case

Pixel = tuple[int, ...]
WHITE, BLACK, RED, BLUE = (255, 255, 255), (0, 0, 0), (255, 0, 0), (0, 0, 255)

# "mps" is EPS as pdfLaTeX includes it.
VIEWERS = {"pdf": ["pdftoppm"], "svg": ["rsvg-convert", "convert"], "png": ["convert"],
           "eps": ["gs"], "mps": ["pdflatex", "pdftoppm"]}
PAGE_OF_MPS = (r"\documentclass{article}\usepackage{graphicx}\begin{document}"
               r"\setbox0\hbox{\includegraphics{figure.mps}}\pdfpagewidth\wd0 \pdfpageheight\ht0"
               r"\hoffset-1in \voffset-1in \shipout\box0 \end{document}")


class View:
    """A binary PPM file with `zoom` pixels to the point."""

    def __init__(self, ppm: bytes, zoom: int) -> None:
        header = [line for line in ppm[:200].split(b"\n") if not line.startswith(b"#")]
        self.width, self.height = map(int, header[1].split())
        self.samples = ppm[-3 * self.width * self.height:]
        self.zoom = zoom

    def at(self, x: float, y: float) -> Pixel:
        start = 3 * (self.width * (self.height - 1 - int(y * self.zoom)) + int(x * self.zoom))
        return tuple(self.samples[start:start + 3])

    def darkest_near(self, x: float, y: float) -> int:
        """The least red within two pixels."""
        column, row = int(x * self.zoom), self.height - int(y * self.zoom)
        return min(self.samples[3 * (self.width * j + i)]
                   for i in range(max(column - 2, 0), min(column + 3, self.width))
                   for j in range(max(row - 2, 0), min(row + 3, self.height)))


class PictureCase(Case):
    def view(self, name: str, drawing: str, side: int = 40, zoom: int = 4) -> View:
        """The square from the origin to (side, side)."""
        dpi, file = str(72 * zoom), f"figure.{name}"
        self.bezpost(f"--dpi={dpi}", "-e", f'input extras; outputtemplate := "{file}";'
                     f"prologues := {3 if name == 'eps' else 0}; beginfig(1); {drawing};"
                     f"setbounds currentpicture to unitsquare scaled {side}; endfig;")
        if name == "mps":
            self.tool("pdflatex", "-interaction=nonstopmode", self.write("page.tex", PAGE_OF_MPS))
            file = "page.pdf"
        if name == "svg":
            self.tool("rsvg-convert", "-d", dpi, "-p", dpi, "-o", "page.png", file)
            file = "page.png"
        if file.endswith("pdf"):
            pixels = str(side * zoom)
            self.tool("pdftoppm", "-r", dpi, "-W", pixels, "-H", pixels, "-singlefile", file, "page")
        elif file.endswith("png"):
            self.tool("convert", file, "-background", "white", "-flatten", "-depth", "8", "page.ppm")
        else:
            self.tool("gs", "-q", "-dEPSCrop", f"-r{dpi}", "-sDEVICE=ppmraw", "-o", "page.ppm", file)
        return View(self.read("page.ppm"), zoom)

    def formats(self, *names: str) -> list[str]:
        """Those of the formats, or of all, that can be viewed here."""
        usable = [name for name in names or VIEWERS if all(map(shutil.which, VIEWERS[name]))]
        if not usable:
            raise unittest.SkipTest("needs a viewer")
        return usable

    def assert_colours(self, drawing: str, wanted: dict[tuple[float, float], Pixel], *names: str,
                       side: int = 40) -> None:
        for name in self.formats(*names):
            view = self.view(name, drawing, side)
            for (x, y), colour in wanted.items():
                with self.subTest(name, drawing=drawing, at=(x, y), got=view.at(x, y)):
                    # A pixel's middle is up to 1/8 bp off, which is 3 levels in a steep gradient.
                    self.assertLessEqual(max(abs(a - b) for a, b in zip(view.at(x, y), colour)), 6)
