"""A figure's PDF embeds fonts that were cut down for it. `--pages` embeds from the whole fonts."""

import re
import shutil
import unittest

from harness import Case

EVERY_GLYPH = """beginfig(1); for c = 33 upto 126:
  draw char c infont "%s" shifted (15(c mod 12), 15(c div 12));
endfor endfig; beginfig(2); endfig;"""


@unittest.skipUnless(shutil.which("kpsewhich"), "needs TeX's fonts")
class Subsets(Case):
    def test_glyphs_look_as_they_do_in_the_whole_font(self):
        for font in "cmr10", "cmmi7", "cmex10", "ec-lmri10", "ptmr8r":
            with self.subTest(font):
                self.write("a.mp", EVERY_GLYPH % font)
                self.bezpost("a")
                self.bezpost("--pages", "a")
                for name in "a", "a-1":
                    self.tool("pdftoppm", "-r", "300", "-gray", "-singlefile", f"{name}.pdf", name)
                self.assertIn(0, self.read("a-1.pgm"))
                self.assertTrue(self.read("a-1.pgm") == self.read("a.pgm"))

    def test_different_subsets_have_different_names(self):
        self.bezpost("-e", 'for s = "a", "b": beginfig(ASCII s); label(s, origin); endfig; endfor')
        tags = [set(re.findall(rb"/([A-Z]{6})\+CMR10", self.read(f"mpout-{n}.pdf"))) for n in (97, 98)]
        self.assertEqual([len(found) for found in tags], [1, 1])
        self.assertNotEqual(*tags)
