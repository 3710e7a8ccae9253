from pictures import BLUE, RED, WHITE, PictureCase

SQUARE = "fill unitsquare scaled 40 "
LINEAR = 'withshademethod "linear" withshadecolors (red, blue) '
ACROSS = LINEAR + "withshadedirection (0, 1) "
CIRCULAR = 'withshademethod "circular" withshadecolors (red, blue) '


def mix(share):
    return (round(255 * (1 - share)), 0, round(255 * share))


class Gradients(PictureCase):
    def test_by_default_white_to_black_along_the_diagonal(self):
        self.assert_colours(SQUARE + 'withshademethod "linear"',
                            {(10, 10): (191,) * 3, (30, 10): (128,) * 3, (30, 30): (64,) * 3})

    def test_a_vector_is_on_the_path_and_a_direction_on_the_box(self):
        triangle = "fill (40,0)--(40,40)--(0,0)--cycle " + LINEAR
        self.assert_colours(triangle + "withshadevector (0, 1)", {(30, 10): mix(.25), (5, 30): WHITE})
        self.assert_colours(triangle + "withshadedirection (0, 1)", {(30, 10): mix(.75)}, "png")

    def test_circles(self):
        self.assert_colours(SQUARE + CIRCULAR, {(36, 32): mix(20 / (1.2 * 800 ** .5))}, "png")
        ring = SQUARE + CIRCULAR + "withshadeorigin (10, 10) withshadefactor 2 withshaderadius "
        self.assert_colours(ring + "(2, 12)", {(11, 11): RED, (24, 10): mix(.5), (38, 38): BLUE})
        self.assert_colours(ring + "(12, 2)", {(11, 11): BLUE, (19, 10): mix(.75), (38, 38): RED})

    def test_the_first_circle_can_be_off_centre(self):
        # Half way, the circle has its centre at (15, 20) and a radius of 15.
        self.assert_colours(SQUARE + CIRCULAR + "withshadecenter (-.5, 0) withshadefactor 1 "
                            "withshaderadius (0, 30)", {(10, 20): RED, (30, 20): mix(.5),
                                                        (15, 35): mix(.5)})

    def test_circles_that_do_not_nest_make_a_cone(self):
        self.assert_colours(SQUARE + CIRCULAR + "withshadedirection (3.5, 1.5) withshadefactor 1 "
                            "withshaderadius (2, 12)", {(13, 20): mix(.5), (5, 35): WHITE})

    def test_steps(self):
        self.assert_colours(
            SQUARE + ACROSS + "withshadestep (withshadefraction .5 withshadecolors (red, white))"
            "withshadestep (withshadefraction 1 withshadecolors (blue, 0))",
            {(10, 5): (255, 128, 128), (19, 5): (255, 243, 243), (21, 5): (0, 0, 242),
             (30, 5): (0, 0, 128)})

    def test_more_colours_and_steps_without_fractions_are_spaced_evenly(self):
        for options in ["withshadecolors (red, blue, (0,1,1,0))",
                        "withshadingstep (withshadingcolors (red, blue))"
                        "withshadingstep (withshadingcolors (blue, red))"]:
            self.assert_colours(SQUARE + ACROSS + options, {(20, 5): BLUE, (35, 5): mix(.25)}, "png")

    def test_domain(self):
        for domain, left, right in [("(.2, .6)", .3, .5), ("(0, 2)", .5, 1), ("(1, 0)", .75, .25)]:
            self.assert_colours(SQUARE + ACROSS + "withshadedomain " + domain,
                                {(10, 5): mix(left), (30, 5): mix(right)}, "pdf", "eps")

    def test_follows_transforms_and_clips(self):
        self.assert_colours(
            f"picture p; p = image(fill unitsquare {ACROSS}); draw p scaled 9 shifted (50, 0);"
            "draw p xscaled 40 yscaled 20 slanted 1 rotated 90 shifted (20, 0);"
            "clip currentpicture to unitsquare scaled 35",
            {(10, 20): mix(.25), (18, 32): mix(.75), (18, 38): WHITE, (30, 20): WHITE})

    def test_a_picture_has_one_gradient(self):
        self.assert_colours("draw image(fill unitsquare scaled 15; "
                            "fill unitsquare scaled 15 shifted (25, 25)) " + ACROSS,
                            {(10, 5): mix(.25), (30, 30): mix(.75)}, "pdf")

    def test_strokes(self):
        line = "draw (0,20)--(40,20) withpen pencircle scaled 30 "
        self.assert_colours(line + LINEAR + "withshadevector (0, 1)",
                            {(10, 30): mix(.25), (30, 10): mix(.75), (20, 38): WHITE})
        self.assert_colours(line + LINEAR + "withshadedirection (0, 3)", {(9, 29): mix(.8)}, "png")

    def test_text(self):
        for name in self.formats():
            view = self.view(name, 'draw "HH" infont "cmr10" scaled 2.6 ' + ACROSS)
            with self.subTest(name):
                row = [view.at(x / 4, 4) for x in range(160)]
                stems = [red for red, green, _ in row if green < 30]
                self.assertGreater(stems[0], 210)
                self.assertLess(stems[-1], 45)

    def test_transparency(self):
        self.assert_colours(SQUARE + ACROSS + "withtransparency (1, .5)",
                            {(10, 5): (223, 128, 159)}, "pdf", "svg", "png")

    def test_a_later_colour_or_gradient_replaces_it(self):
        shaded = f"draw image({SQUARE} {CIRCULAR} withshadedomain (.4, .5)) "
        self.assert_colours(shaded + "withcolor blue", {(20, 20): BLUE}, "png")
        self.assert_colours(f"for p within image({shaded} {ACROSS}): "
                            "fill pathpart p withprescript prescriptpart p; endfor",
                            {(10, 20): mix(.25)}, "png")

    def test_a_shape_of_no_size_is_no_error(self):
        self.assert_colours(f"{SQUARE} withcolor red; fill origin--cycle {CIRCULAR};"
                            f"draw image({SQUARE} {ACROSS}) xscaled 0; draw nullpicture {ACROSS}",
                            {(20, 20): RED}, "pdf", "svg", "png", "eps")

    def test_native_and_without_a_warning(self):
        for name, word in [("pdf", b"/ShadingType 2"), ("svg", b"<linearGradient"), ("eps", b"clip")]:
            done = self.bezpost("--quiet", "-f", name, "-e",
                                f"input extras; beginfig(1); {SQUARE} {ACROSS}; endfig;")
            self.assertEqual(done.stderr, "")
            self.assertIn(word, self.read(f"mpout-1.{name}"))

    def test_bad_arguments(self):
        for options, message in [
                ('withshademethod "conic"', '`withshademethod` needs "linear" or "circular"'),
                ("withshadecolors (red, blue)", "needs `withshademethod`"),
                (LINEAR + "withshadecolors (red)", "two or more known colours"),
                (LINEAR + 'withshadecolors ("red", blue)', "two or more known colours"),
                (LINEAR + "withshadecolors (origin, blue)", "two or more known colours"),
                (LINEAR + "withshadevector z1", "`withshadevector` needs a known pair"),
                (LINEAR + "withshadecenter 1", "`withshadecenter` needs a known pair"),
                (LINEAR + "withshadevector (0, 4)", "starts and ends at the same point"),
                (LINEAR + "withshadedomain (1, 1)", "two different numbers"),
                (CIRCULAR + "withshaderadius (-1, 1)", "neither of them negative"),
                (CIRCULAR + "withshadefactor 0", "a positive number"),
                (LINEAR + "withshadestep (withshadefraction 2)", "from 0 to 1"),
                (LINEAR + "withshadestep (withshadestep ())", "inside another"),
                (LINEAR + "withshadestep (withshadefraction .6) withshadestep (withshadefraction .5)",
                 "ends before")]:
            with self.subTest(options):
                said = self.bezpost("-e", f"input extras; {SQUARE} {options};", status=1).stderr
                self.assertIn(message, said)
                self.assertEqual(said.count("error:"), 1)
