"""Outlines of whole pictures, against what a PDF viewer paints for those pictures."""

from harness import Case

WAVE = "(0,0)..(30,40)..(50,0)..(70,35)--(90,0)"
SIDE = 400
PICTURES = [
    f"draw {WAVE} withpen pencircle xscaled 9 yscaled 4 rotated 30 dashed evenly scaled 5",
    f"draw {WAVE} withpen pencircle scaled 6 dashed withdots scaled 2",
    f"draw {WAVE} withpen penrazor scaled 10 rotated 40",
    f"linejoin := mitered; filldraw {WAVE}--cycle withpen makepen((0,0)--(8,0)--(3,7)--cycle)",
    'draw "Bold" infont defaultfont scaled 4 reflectedabout (up, down) shifted (90,0)',
    "fill unitsquare scaled 60; clip currentpicture to fullcircle scaled 90 xor fullcircle scaled 50",
]


def strays(pixels, other):
    """The black pixels that are clear of the other's ink. A viewer moves letters by up to one."""
    near = [row * SIDE + column for row in (-1, 0, 1) for column in (-1, 0, 1)]
    return sum(grey == 0 and all(other[i + step] == 255 for step in near)
               for i, grey in enumerate(pixels))


class Outlines(Case):
    def pixels(self, name):
        self.tool("pdftoppm", "-gray", "-scale-to", str(SIDE), "-singlefile", f"{name}.pdf", name)
        return self.read(f"{name}.pgm")[-SIDE * SIDE:]

    def test_an_outline_covers_what_its_picture_paints(self):
        frame = "setbounds currentpicture to unitsquare scaled 140 shifted (-25,-45);"
        for picture in PICTURES:
            with self.subTest(picture):
                self.bezpost("-tex=builtin", self.write("f.mp", f"""
                    input regions; picture p; p = image({picture});
                    beginfig(1); draw p; {frame} endfig;
                    beginfig(2); fill outline(p); {frame} endfig; end"""))
                drawn, outlined = self.pixels("f-1"), self.pixels("f-2")
                self.assertGreater(drawn.count(0), 1000)
                self.assertEqual((strays(drawn, outlined), strays(outlined, drawn)), (0, 0))
