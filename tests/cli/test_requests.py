"""What scripts ask for in prescripts, postscripts and MetaFun's specials."""

from pictures import BLACK, BLUE, RED, WHITE, PictureCase

SQUARE = "fill unitsquare scaled 40 "
PINK = 255, 128, 128
MIXING = "pdf", "svg", "png"
RING = 'fill unitsquare scaled 30 withpostscript "collect"; '
INNER = "(unitsquare scaled 10 shifted (10, 10))"


def prescripts(*lines):
    return "".join(f' withprescript "{line}"' for line in lines)


class RequestCase(PictureCase):
    def said(self, drawing, *flags, status=0):
        return self.bezpost("--quiet", *flags, "-e", f"input extras; beginfig(1); {drawing}; endfig;", status=status).stderr


class Prescripts(RequestCase):
    def test_a_request_is_a_whole_line(self):
        for line in "% tr_transparency=0.5", "xtr_transparency=0.5", "tr_transparency=0.5 x", "(tr_alternative=3) pop":
            self.assert_colours(SQUARE + "withcolor red" + prescripts(line), {(9, 9): RED}, "png")
            self.assertIn("`withprescript` is PostScript", self.said(SQUARE + prescripts(line)))
        for script in '"tr_transparency=.5"', '"tr_transparency = 5e-1 "', '"% a" & char 10 & "tr_transparency=0.5"':
            self.assert_colours(SQUARE + "withcolor red withprescript " + script, {(9, 9): PINK}, "png")

    def test_blend_modes_in_any_case(self):
        for option in ['withtransparency ("Multiply", 1)', 'withtransparency ("MULTIPLY", 1)',
                       prescripts("tr_alternative=Multiply"), 'withtransparency ("ColorBurn", 1)',
                       prescripts("tr_alternative=color-burn")]:
            self.assert_colours(f"{SQUARE} withcolor (1,1,0); {SQUARE} withcolor (0,1,1) {option}",
                                {(9, 9): (255, 255, 0) if "urn" in option else (0, 255, 0)}, "png")
        self.assertIn("Unknown blend mode: Mix", self.said(SQUARE + 'withtransparency ("Mix", 1)', status=1))

    def test_every_digit_of_a_gradient_counts(self):
        self.assert_colours("""draw image(fill unitsquare scaled 4e-7 withshademethod "circular" withshadefactor 1
            withshadeorigin (1e-7, 1e-7) withshaderadius (1e-7, 2e-7) withshadecolors (red, blue)) scaled 1e8""",
                            {(10, 15): RED, (25, 10): (128, 0, 128), (35, 35): BLUE}, *MIXING)

    def test_the_gradients_of_luamplib(self):
        linear = prescripts("sh_type=linear", "sh_domain=0 1", "sh_color_a=1:0:0", "sh_color_b=0:0:1",
                            "sh_center_a=10 0", "sh_center_b=30 0")
        self.assert_colours(SQUARE + linear, {(5, 9): RED, (20, 9): (128, 0, 128), (35, 9): BLUE})
        # Their coordinates are the figure's, wherever the object is moved.
        self.assert_colours(f"draw image({SQUARE}{linear}) shifted (15, 0)", {(9, 9): WHITE, (20, 9): (128, 0, 128)}, "png")
        self.assert_colours(SQUARE + prescripts("sh_type=circular", "sh_domain=0 0.5", "sh_center_a=20 20", "sh_center_b=20 20",
                                                "sh_radius_a=5", "sh_radius_b=25"),
                            {(20, 20): BLACK, (2, 2): (128, 128, 128)}, *MIXING)
        self.assertEqual(self.said(SQUARE + linear), "")
        self.assertIn("`sh_center_a` needs two numbers", self.said(SQUARE + prescripts("sh_type=linear")))


class Postscripts(RequestCase):
    def test_collect_and_evenodd(self):
        self.assert_colours(RING + f'fill {INNER} withcolor red withpostscript "evenodd"', {(5, 5): RED, (15, 15): WHITE})
        self.assert_colours(RING + f"fill {INNER} withcolor red", {(5, 5): RED, (15, 15): RED}, "pdf")
        self.assert_colours(RING + f"fill reverse {INNER} withcolor red", {(5, 5): RED, (15, 15): WHITE}, "pdf")
        self.assert_colours('fill for i = 0 upto 4: (20,20) + 20 dir 144i -- endfor cycle withpostscript "evenodd"',
                            {(20, 20): WHITE, (31, 20): BLACK})

    def test_both_and_eoboth(self):
        pen = "withpen pencircle scaled 4 withcolor red"
        self.assert_colours(f'draw (5,5)--(35,5)--(35,35) {pen} withpostscript "both"',
                            {(30, 10): RED, (20, 4): RED, (19.5, 20.5): RED, (10, 30): WHITE})
        self.assert_colours(RING + f'draw {INNER} {pen} withpostscript "eoboth"',
                            {(5, 5): RED, (11, 15): RED, (15, 15): WHITE, (31, 15): RED})
        self.assert_colours(f'draw {INNER} {pen} dashed dashpattern(on 9 off 99) withpostscript "both"',
                            {(15, 15): RED, (15, 9): RED, (15, 21): WHITE}, *MIXING)

    def test_they_are_no_postscript(self):
        self.assertEqual(self.said(RING + f'fill {INNER} withpostscript "evenodd"'), "")
        self.said(RING + f'fill {INNER} withpostscript "evenodd"', "-f", "eps")
        self.assertNotRegex(self.read("mpout-1.eps"), b"collect|evenodd")
        self.assertIn("no other follows it", self.said(RING))
        self.assertIn("cannot fill by the even-odd", self.said('fill unitsquare scaled 1e120 withpostscript "evenodd"', status=1))


def metafun(special, g, n, drawing=SQUARE):
    return (f'special "%%MetaPostSpecials: 2.0 123 1000"; special "%%MetaPostSpecial: 0 {special}";'
            f"{drawing} withcolor (.123, {g}/1000, {n}/1000)")


class MetaFun(RequestCase):
    def test_transparency(self):
        self.assert_colours(metafun("1 0.5 1 0 0 7 3", 3, 7), {(9, 9): PINK}, *MIXING)
        self.assert_colours(metafun("1 0.5 0 1 1 0 7 4", 4, 7), {(9, 9): PINK}, "svg", "png")
        self.assert_colours(SQUARE + "withcolor (1,1,0);" + metafun("2 1 0 1 1 7 3", 3, 7), {(9, 9): (0, 255, 0)}, *MIXING)
        self.assert_colours(metafun("1 0.5 1 0 0 7 3", 3, 7), {(9, 9): RED}, "eps")

    def test_shades(self):
        self.assert_colours(metafun("0 1 1 1 0 0 10 0 0 0 1 30 0 7 30", 12, 7),
                            {(5, 9): RED, (20, 9): (128, 0, 128), (35, 9): BLUE}, *MIXING, "eps")
        self.assert_colours(metafun("0 1 2 1 0 0 20 20 0 0 0 1 20 20 30 7 31", 12, 7),
                            {(20, 20): RED, (35, 20): (191, 0, 64)}, *MIXING, "eps")
        self.assert_colours(metafun("0 1 1 0 1 1 0 10 0 1 1 0 0 30 0 7 32", 12, 7), {(5, 9): RED, (35, 9): BLUE}, "png")

    def test_inks(self):
        self.assertEqual(self.said(metafun("2 0.1 0.2 0.3 0.4 9 1", 1, 2), "-f", "eps"), "")
        self.assertIn(b"0.1 0.2 0.3 0.4 setcmykcolor", self.read("mpout-1.eps"))
        for name, inks in ("Cyan", b"0.5 0 0 0"), ("Own 300 C", b"0 0 0 0.5"):
            self.assertIn(f"spot colour `{name}`", self.said(metafun(f"2 {name} 1 {name} 0.5 9 2", 2, 2), "-f", "eps"))
            self.assertIn(inks + b" setcmykcolor", self.read("mpout-1.eps"))

    def test_an_external_figure(self):
        self.tool("convert", "-size", "8x8", "xc:red", "xc:blue", "+append", "a b.png")
        marker = "fill unitsquare scaled 0"
        self.assert_colours(metafun("0 30 -20 0 30 0 a b.png 7 10", 12, 7, marker),
                            {(20, 5): RED, (20, 25): BLUE, (5, 5): WHITE}, *MIXING, "eps")
        self.assertIn("cannot find the image", self.said(metafun("1 0 0 1 0 0 no.png 7 10", 12, 7, marker), status=1))

    def test_eps_for_tex_keeps_the_encoding(self):
        for flags, name in (["--mpost"], "mpout.1"), (["-s", "outputtemplate=a.mps"], "a.mps"):
            self.said(metafun("1 0.5 1 0 0 7 3", 3, 7), *flags)
            self.assertRegex(self.read(name), rb"(?s)MetaPostSpecial: 0 1 0.5.*0.123 0.003 0.007 setrgbcolor")

    def test_faults_are_named(self):
        self.assertIn("does not describe", self.said(metafun("1 0.5 1 0 0 7 3", 3, 8)))
        for special in "1 7 3", "0 1 1 1 7 30", "a b c d e f g 7 10":
            self.assertIn("cannot read MetaFun's special", self.said(metafun(special, 12, 7), status=1))
