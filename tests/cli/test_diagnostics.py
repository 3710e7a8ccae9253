import resource

from harness import SANITIZED, SQUARE, Case, Session


class Diagnostics(Case):
    def test_place_line_caret_and_hint(self):
        self.write("a.mp", 'path p; p = origin;\n\tmessage "é"; drwa p;\n')
        lines = self.bezpost("a", status=1).stderr.splitlines()
        self.assertRegex(lines[0], r"^a\.mp:2:15: error: ")
        self.assertEqual(lines[1:], ['\tmessage "é"; drwa p;', "\t" + " " * 13 + "^",
                                     "hint: `drwa` is not defined: did you mean `draw`?"])

    def test_three_kinds_of_fault(self):
        for script, start in [("show (1,2;", "a.mp:1:10: error: expected `)`"),
                              ("input absent;", "a.mp:1:1: error: cannot find"),
                              ("a = 1; a = 2;", "a.mp:1:10: error: inconsistent equation")]:
            said = self.bezpost(self.write("a.mp", script), status=1).stderr
            self.assertTrue(said.startswith(start), said)
            self.assertEqual(said.count("error:"), 1)

    def test_the_other_figures_are_written(self):
        self.write("a.mp", "beginfig(2); fill (0,0)--(1,1); endfig;" + SQUARE)
        self.bezpost("a", status=1)
        self.assertEqual(self.files(), ["a-1.pdf", "a-2.pdf", "a.mp"])

    def test_a_long_line_is_shown_in_part(self):
        said = self.bezpost(self.write("a.mp", "x := 1; " * 50000 + "show 1/0;"), status=1).stderr
        self.assertLess(len(said), 400)
        self.assertIn("a.mp:1:400007:", said)

    def test_the_run_stops_after_100_errors(self):
        said = self.bezpost(self.write("a.mp", "show 1/0;\n" * 200), status=1).stderr
        self.assertEqual(said.count("error:"), 100)

    def test_colour_only_on_a_terminal_without_no_color(self):
        self.assertNotIn("\x1b", self.bezpost("-e", "show 1/0", status=1).stderr)
        self.assertIn("\x1b[", Session(self, "-e", "show 1/0").expect("^"))
        self.assertNotIn("\x1b[", Session(self, "-e", "show 1/0", NO_COLOR="1").expect("^"))


class Runaways(Case):
    def ends_with(self, message, script, *flags):
        # AddressSanitizer needs terabytes of addresses for itself.
        cap = None if SANITIZED else (resource.RLIMIT_AS, 2 << 30)
        flags += ("--max-memory=200", "--max-depth=5000") if SANITIZED else ()
        said = self.bezpost(*flags, self.write("a.mp", script), status=1, limit=cap).stderr
        self.assertIn(message, said)
        self.assertLess(len(said), 3000)

    def test_recursion(self):
        self.ends_with("nested too deeply", "vardef f = f + 1 enddef; show f;")
        self.ends_with("nested too deeply", "def f = if f enddef; f;")

    def test_a_file_that_inputs_itself(self):
        self.ends_with("`input` is nested too deeply", "input a")

    def test_parentheses(self):
        self.ends_with("nested too deeply", "show " + "(" * 1_000_000)

    def test_doubling(self):
        for script in ['string s; s := "a"; forever: s := s & s; endfor',
                       "path p; p := origin; forever: p := p -- p; endfor",
                       "draw origin; forever: draw currentpicture; endfor",
                       "def f(text t) = f(t t) enddef; f(a);",
                       "show subpath (0, 1e12) of fullcircle;"]:
            with self.subTest(script):
                self.ends_with("out of memory", script)

    def test_bitmaps(self):
        self.ends_with("too large", "beginfig(1); fill unitsquare scaled 1e9; endfig;", "-f", "png")
        self.ends_with("--max-pixels", "input geometry; show pixelated(fullcircle, 1e-9);")

    def test_time(self):
        self.ends_with("time limit", "forever: endfor", "--time-limit=0.2")
        self.ends_with("time limit", "def f = f enddef; f", "--time-limit=0.2")

    def test_time_inside_a_builtin(self):
        tangle = "for i = 1 upto 9000: (uniformdeviate 99, uniformdeviate 99) .. endfor cycle"
        self.ends_with("time limit", f"input geometry; show filledarea({tangle});", "--time-limit=0.2")

    def test_deep_and_tail_recursion_work(self):
        deep = "vardef f(expr n) = if n = 0: 0 else: 1 + f(n - 1) fi enddef; show f(10000)"
        self.assertEqual(self.bezpost("-e", deep).stdout, ">> 10000\n")
        tail = ("def g(expr n) = if n = 0: let next = relax; else: let next = again; fi m := n - 1;"
                "next enddef; def again = g(m) enddef; g(5000); show m")
        self.assertEqual(self.bezpost("--max-depth=50", "-e", tail).stdout, ">> -1\n")

    def test_overflow_never_reaches_a_file(self):
        self.ends_with("overflow", "beginfig(1); draw (1, 1); "
                       "currentpicture := currentpicture scaled 1e200 scaled 1e200; endfig;")
        self.assertEqual(self.files(), ["a.mp"])
