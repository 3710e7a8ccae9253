"""Under --mpost, other programs find in the files what they find in mpost's."""

import re
import struct
from xml.etree import ElementTree

from harness import Case
from tex_case import needs_tex

SVG = "{http://www.w3.org/2000/svg}"
TRACED = """tracingchoices := 1; path p;
def line = (0,0)--(1,1) enddef;
p := (0,0)..(30,40)..{right}(60,0)--(70,0)..tension 2..{curl 2}(80,5)..controls (1,2) and (3,4)..(5,6);
p := (0,0){up}...(3,3)---
  (6,0) & (6,0)..(9,0);
p := line
;
p := (0,0)--(3,0)--(3,3)--cycle;
p := (-1000.11111,-1000.11111)..controls (-2000.11111,-2000.11111) and (-3000.11111,-3000.11111)..(0,0);
p := (0,0) for i = 1 upto 20: --(3i,0) endfor; p := p--(90,0);
end"""


class WhatToolsRead(Case):
    def mpost(self, script, *flags):
        return self.bezpost("--mpost", *flags, self.write("a.mp", script + " end")).stdout

    def test_eps_has_the_shortest_digits_of_scaled_numbers(self):
        script = """beginfig(1); fill (1/3,-1/7)--(.1,100.2)--(0,.00002)--cycle withcolor (.123,.012,.002);
            draw origin--(1.1,0) withpen pencircle scaled .3 dashed evenly scaled .1 withcolor (.1,.2,.3,.7);
            draw origin withcolor .3; endfig;"""
        self.mpost(script)
        for text in ["0.123 0.012 0.002 setrgbcolor", "0.33333 -0.14285 moveto", "0.1 100.2 lineto", "0 0.00002 lineto",
                     "0.1 0.2 0.3 0.7 setcmykcolor", " 0 0.3 dtransform", "0.3 setgray"]:
            self.assertIn(text.encode(), self.read("a.1"))
        self.assertNotRegex(self.read("a.1"), rb"\.\d{6}")
        self.mpost(script, "-numbersystem=double")
        self.assertIn(b"0.333333 -0.142857 moveto", self.read("a.1"))

    def test_traces_go_to_the_log_and_only_if_online_to_the_terminal(self):
        script = "tracingchoices := 1; path p;\np = (0,0){up}..tension 1 and 2..(0,3);"
        self.assertNotIn("Path at", self.mpost(script))
        self.assertIn(b"Path at line 2, before choices:\n(0,0){0,4096}..tension 1 and 2\n ..{curl 1}(0,3)\n\n"
                      b"Path at line 2, after choices:\n(0,0)..controls (0,1) and (0,2.5)\n ..(0,3)\n\n", self.read("a.log"))
        self.assertIn("Path at line 2, after", self.mpost(script, "-s", "tracingonline=1"))

    @needs_tex
    def test_traced_choices_are_mposts(self):
        def traces():
            """With scaled numbers, a chosen control can be a few units off."""
            blocks = re.findall(r"(?ms)^Path at line.*?\n\n", self.read("a.log").decode())
            return [block if "before" in block or "1000" in block else re.sub(r"-?\d+\.\d+", "X", block)
                    for block in blocks]

        self.mpost(TRACED)
        ours = traces()
        self.tool("mpost", "a")
        self.assertEqual(len(ours), 14)
        self.assertEqual(ours, traces())

    def test_svg_has_no_unit_and_carries_markup(self):
        script = """outputformat := "svg"; outputtemplate := "a.svg"; beginfig(1);
            special "<title>T</title>";
            fill unitsquare scaled 9 withprescript "<a id='inner'>" withprescript "<g id='outer'>"
              withpostscript "</a>" withpostscript "</g>" withtransparency (1, .5);
            draw (1,1)--(2,2) withprescript "<g id='line'>"; draw (3,3) withpostscript "</g>";
            clip currentpicture to unitsquare scaled 8; endfig;"""
        self.assertNotIn("Warning", self.mpost(script))
        root = ElementTree.fromstring(self.read("a.svg"))
        self.assertEqual((root.get("width"), root.get("height"), root[0].text), ("8", "8", "T"))
        self.assertEqual([(part.get("id"), len([path for path in part.iter(SVG + "path") if path.get("style")]))
                          for part in root.findall(SVG + "g[@id='outer']/*") + root.findall(SVG + "g[@id='line']")],
                         [("inner", 1), ("line", 2)])
        self.assertNotIn(b"tr_", self.read("a.svg"))
        for arguments, called in (["--mpost", "-restricted"], "bezpost"), ([], "r-mpost"), ([], "bezpost"):
            done = self.bezpost(*arguments, "a", called=called)
            self.assertIn("left out of SVG", done.stdout + done.stderr)
            self.assertNotRegex(self.read("a.svg"), b"title|outer|line'")

    def test_png_has_mposts_pixels(self):
        for points, box, size in [("1/3", "640 yscaled 360", (1920, 1080)), ("2/3", "640 yscaled 360", (959, 539)),
                                  ("1/7", "100 yscaled 50", (700, 350)), ("2", "11 yscaled 13", (5, 6)),
                                  ("1", "10 yscaled 10 shifted (.5,.5)", (11, 11)), (".5", "10.2 yscaled 1", (22, 2))]:
            self.mpost(f"""outputformat := "png"; outputtemplate := "a.png"; hppp := vppp := {points};
                beginfig(1); fill unitsquare xscaled {box}; endfig;""")
            self.assertEqual(struct.unpack(">II", self.read("a.png")[16:24]), size)
        self.mpost("""outputformat := "png"; outputtemplate := "a.png"; hppp := vppp := .3;
            beginfig(1); fill unitsquare xscaled 2.3 yscaled 1.2 shifted (.6,.5); endfig;""")
        inked = self.tool("convert", "a.png", "-alpha", "extract", "-threshold", "50%", "-format", "%@", "info:")
        self.assertEqual(inked, "7x4+2+1")
