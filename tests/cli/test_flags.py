import re

from harness import PROJECT, SQUARE, Case


class Flags(Case):
    def test_a_figure_is_a_pdf_named_after_the_script(self):
        self.write("a.mp", SQUARE)
        self.assertEqual(self.bezpost("a").stderr, "wrote a-1.pdf\n")
        self.assertTrue(self.read("a-1.pdf").startswith(b"%PDF"))
        self.assertEqual(self.bezpost("--quiet", "a").stderr, "")

    def test_the_format_comes_from_the_flag_then_outputformat_then_the_template(self):
        for flags, setting, name, start in [
            (["-f", "png"], 'outputformat := "svg";', "a-1.png", b"\x89PNG"),
            (["-f", "pdf"], 'outputtemplate := "%j-%c.mps";', "a-1.pdf", b"%PDF"),
            (["-f", "svg", "-o", "out/"], "", "out/a-1.svg", b"<?xml"),
            ([], 'outputformat := "svg"; outputtemplate := "x.eps";', "x.eps", b"<?xml"),
            ([], 'outputtemplate := "%j-%3c.mps";', "a-001.mps", b"%!PS"),
            ([], 'outputtemplate := "%j.%c";', "a.1", b"%!PS"),
            (["-s", 'outputformat="eps"', "--jobname=b"], "", "b-1.eps", b"%!PS"),
        ]:
            with self.subTest(name):
                self.bezpost(*flags, self.write("a.mp", setting + SQUARE))
                self.assertTrue(self.read(name).startswith(start))

    def test_digits(self):
        self.assertEqual(self.bezpost("-e", "show 1/3").stdout, ">> 0.33333\n")
        done = self.bezpost("-numbersystem=double", "-e", "show Area(unitsquare)/3")
        self.assertEqual(done.stdout, ">> -0.33333333333333331\n")

    def test_u_turns_follow_the_number_system(self):
        code = "show round ypart point 1.5 of ((0,0)..(6,0)..cycle), round ypart point .5 of ((0,0)..(6,0)..cycle)"
        self.assertEqual(self.bezpost("-e", code).stdout, ">> 3\n>> -3\n")
        self.assertEqual(self.bezpost("-numbersystem=double", "-e", code).stdout, ">> 0\n>> 0\n")

    def test_a_wrong_command_line_is_status_2(self):
        for flags in [["--nonsense"], ["-f", "gif"], ["-numbersystem=binary"], ["-i"], ["-troff"], ["-o"],
                      ["--dpi=0"], ["--watch"], ["--pages", "-f", "svg"], ["a.mp", "b.mp"],
                      ["--native", "--compare"], ["-interaction=loud"]]:
            with self.subTest(flags):
                self.assertIn("error:", self.bezpost(*flags, status=2).stderr)

    def test_sources(self):
        self.write("a.mp", "x := 2")
        self.assertEqual(self.bezpost("a", "show", "x;", "end").stdout, ">> 2\n")
        self.assertEqual(self.bezpost(r"\y := 3; input a; show y").stdout, ">> 3\n")
        self.assertEqual(self.bezpost("-", stdin="show 4").stdout, ">> 4\n")
        self.assertEqual(self.bezpost("-ini", "-", stdin="show known mm").stdout, ">> false\n")
        self.assertEqual(self.bezpost("-e", "show readstring", stdin="hi\n").stdout, '>> "hi"\n')
        self.assertEqual(self.bezpost("-e", "input plain; show in").stdout, ">> 72\n")
        self.assertIn("cannot find", self.bezpost("absent", status=1).stderr)

    def test_showstats(self):
        self.assertRegex(self.bezpost("-e", "showstats").stdout, r"^Symbols in use: \d+\n$")

    def test_halt_on_error(self):
        self.assertEqual(self.bezpost("-e", "show 1/0; show 2", status=1).stdout, ">> 2\n")
        done = self.bezpost("-halt-on-error", "-e", "show 1/0; show 2", status=1)
        self.assertEqual(done.stdout, "")

    def test_recorder(self):
        self.bezpost("-recorder", self.write("a.mp", SQUARE))
        self.assertEqual(self.read("a.fls").splitlines()[1:], [b"INPUT a.mp", b"OUTPUT a-1.pdf"])

    def test_every_flag_is_documented(self):
        flags = re.findall(r"(?m)^  (-[\w-]+)", self.bezpost("--help").stdout)
        self.assertIn("--compare", flags)
        for page in ["command-line.md", "bezpost.1"]:
            text = (PROJECT / "docs" / page).read_text().replace("\\-", "-")
            self.assertEqual([flag for flag in flags if flag not in text], [], page)
        self.assertRegex(self.bezpost("--version").stdout, r"^bezpost \d")


class NativeAndCompare(Case):
    WRONG = "vardef Area(expr p) = 7 enddef;\nshow Area(unitsquare);"

    def test_native_replaces_the_macro_and_says_so(self):
        done = self.bezpost("--native", self.write("a.mp", self.WRONG))
        self.assertEqual(done.stdout, ">> -1\n")
        self.assertEqual(done.stderr, "--native: builtins replaced Area\n")

    def test_compare_goes_on_with_the_macros_value(self):
        done = self.bezpost("--compare", self.write("a.mp", self.WRONG), status=1)
        self.assertRegex(done.stdout, r"(?s)^>> 7\nname .*\nArea +1 +8 ")
        self.assertIn("a.mp:2:6: error: `Area` disagrees: the macro gives 7, the builtin -1",
                      done.stderr)
        self.bezpost("--compare", "--tolerance=9", "a.mp")

    def test_compare_counts_only_outermost_calls(self):
        script = "input winding; show windingnumber(origin, fullcircle), 2 inside (1,3);"
        done = self.bezpost("--compare", self.write("a.mp", script))
        self.assertEqual(re.findall(r"(?m)^(\w+) +(\d+) ", done.stdout),
                         [("windingnumber", "1"), ("inside", "1")])

    def test_compare_says_when_there_is_nothing_to_compare(self):
        self.assertIn("never calls", self.bezpost("--compare", "-e", "input area").stderr)
