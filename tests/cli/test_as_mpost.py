"""Standing in for mpost: its names, its lines and statuses, and its ways of being called."""

from harness import SQUARE, Case
from tex_case import needs_tex

TWO_FIGURES = "show 1/3*3; beginfig(2); endfig;" + SQUARE + " end"


class AsMpost(Case):
    def mpost(self, *arguments, **options):
        return self.bezpost(*arguments, called="mpost", **options)

    def test_the_name_and_the_flag_take_every_default(self):
        self.write("src/a.mp", TWO_FIGURES)
        for done in self.mpost("src/a"), self.bezpost("--mpost", "src/a.mp"):
            self.assertRegex(done.stdout, r"^This is MetaPost, version 2\.02")
            self.assertIn(">> 0.99998\n", done.stdout)
            self.assertTrue(done.stdout.endswith(
                "2 output files written: a.1 .. a.2\nTranscript written on a.log.\n"))
        self.assertEqual(self.files(), ["a.1", "a.2", "a.log", "src/a.mp"])
        self.assertTrue(self.read("a.1").startswith(b"%!PS"))
        self.assertIn(b"\n>> 0.99998\n", self.read("a.log"))

    def test_flags_still_choose(self):
        self.write("a.mp", TWO_FIGURES)
        done = self.mpost("-num=double", "-job", "b", "-s", 'outputtemplate="%j-%c.%o"', "a")
        self.assertIn(">> 1\n", done.stdout)
        self.assertIn("b-1.eps", self.files())

    def test_the_output_directory_takes_every_file(self):
        self.write("a.mp", 'write "x" to "d"; write EOF to "d"; show readfrom "d";' + SQUARE + "end")
        self.assertIn('>> "x"', self.mpost("-output-directory=out", "a").stdout)
        self.assertEqual(self.files(), ["a.mp", "out/a.1", "out/a.log", "out/d"])
        self.assertNotIn(b"curveto", self.read("out/a.1"))

    def test_batchmode_is_quiet_but_logs(self):
        self.write("a.mp", 'message "said";\nx = 1; x = 2; end')
        done = self.mpost("-int=batchmode", "a", status=2)
        self.assertEqual(done.stdout + done.stderr, "")
        self.assertRegex(self.read("a.log").decode(),
                         r"\(\./a\.mp\nsaid\n! inconsistent equation.*\nl\.2 x = 1; x =\n +2; end")
        self.write("b.mp", 'batchmode; message "hidden"; nonstopmode; message "shown"; end')
        self.assertRegex(self.mpost("b").stdout, r"b\.mp\nshown\n")

    def test_errors_can_start_with_file_and_line(self):
        self.write("part.mp", "\n\nshow 1/0;")
        self.write("a.mp", "input part; end")
        for flag in "-file-line-error", "-file-line-error-style":
            self.mpost(flag, "-interaction=nonstopmode", "a", status=2)
            self.assertIn(b"\n./part.mp:3: division by zero.", self.read("a.log"))

    def test_exit_statuses(self):
        nonstop = "-interaction=nonstopmode"
        for script, flags, status in [
            ("show 1/0; end", [nonstop], 2), ("show 1/0; end", [], 3),
            ("show 1/0; end", [nonstop, "-halt"], 3), ("input absent; end", [nonstop], 3),
            ("show 1;", [nonstop], 3), ("end", ["-nonsense"], 1),
        ]:
            with self.subTest(script=script, flags=flags):
                self.mpost(*flags, self.write("a.mp", script), status=status)
        self.mpost(nonstop, "absent", status=1)

    def test_standard_input_names_the_script_or_goes_on_with_it(self):
        self.write("a.mp", TWO_FIGURES)
        self.assertIn("mpout.1 .. mpout.2", self.mpost(stdin="a\n").stdout)
        self.assertIn(">> 7", self.mpost(stdin="\\x := 7;\nshow x; end\n").stdout)
        self.assertIn(">> 8", self.mpost(self.write("b.mp", "x := 8;"), stdin="show x; end").stdout)
        self.mpost(status=1)

    def test_all_pages_are_reported_as_one_file(self):
        self.assertIn("1 output file written: a.pdf\n", self.mpost("--pages", self.write("a.mp", TWO_FIGURES)).stdout)

    def test_a_script_still_writes_only_where_it_may(self):
        self.mpost("-int=nonstopmode", self.write("a.mp", 'write "x" to "../x"; end'), status=2)
        self.assertFalse((self.outside / "x").exists())


class GoingOn(Case):
    """Where mpost draws the figure, so does bezpost, though not without a word."""

    def drawn(self, script, *flags, status=0):
        said = self.bezpost("-interaction=nonstopmode", *flags, self.write("a.mp", script + " end"),
                            called="mpost", status=status).stdout
        self.assertIn("a.1", self.files())
        (self.folder / "a.1").rename(self.folder / "drawn")
        return said

    def test_only_the_first_of_several_files_runs(self):
        self.write("b.mp", SQUARE + "end")
        self.assertIn("Warning: only one file", self.bezpost("b.mp", "c.mp", "./d.mp", called="mpost").stdout)
        self.assertEqual(self.files(), ["b.1", "b.log", "b.mp"])
        self.bezpost("b.mp", "c.mp", status=2)

    def test_any_number_of_errors(self):
        for loop in "x[i] = 0; x[i] = i;", 'errmessage "no";', "x := 1/0;":
            self.drawn(f"for i = 1 upto 12000: {loop} endfor " + SQUARE, status=2)
        self.write("a.mp", 'forever: errmessage "no"; endfor')
        self.assertIn("after 7 errors", self.bezpost("--max-errors=7", "--mpost", "a", status=3).stdout)

    def test_settings_that_mean_nothing(self):
        for flag in "-sfoo=1", '-sfoo="a"', '-sprologues="3"', "-soutputtemplate=3", "-sdraw=1", "-int=x", "-num=x":
            said = self.drawn("show ahlength;" + SQUARE, flag, "-s", "ahlength=7")
            self.assertRegex(said, r"(?s)Warning: .* ignored.*>> 7\n")
        self.bezpost("-sfoo=1", "a", status=1)

    def test_colours_with_unknown_parts(self):
        for option, colour in [("withcolor c", "0 0 0 setrgb"), ("withcolor (1,a,.5)", "1 0 0.5 setrgb"),
                               ("withrgbcolor (a,1,a)", "0 1 0 setrgb"), ("withcolor k", "0 0 0 0 setcmyk"),
                               ("withcmykcolor (a,1,0,0)", "0 1 0 0 setcmyk")]:
            said = self.drawn(f"color c; cmykcolor k; beginfig(1); fill unitsquare {option}; endfig;")
            self.assertIn("Warning: the unknown parts", said)
            self.assertIn(colour.encode(), self.read("drawn"))

    @needs_tex
    def test_a_missing_font_map(self):
        for name in "no.map", "+no.map", "=no.map", "-no.map":
            said = self.drawn(f'fontmapfile "{name}"; prologues := 3; beginfig(1); label("a", origin); endfig;')
            self.assertIn("Warning: cannot find the font map `no.map`", said)
            self.assertIn(b"BeginResource: font CMR10", self.read("drawn"))


class WaysOfCalling(Case):
    def test_a_short_flag_never_quietly_does_nothing(self):
        self.write("a.mp", "end")
        self.assertIn("did you mean `--dpi`", self.bezpost("-d", "300", "a", status=2).stderr)
        self.assertIn("unknown flag `-k`", self.bezpost("-k", "1", "a", status=2).stderr)
        for arguments in ["-debug", "a"], ["-deb", "-halt", "a"], ["-d", "a", "--mpost"]:
            self.bezpost(*arguments)

    def test_other_macros_than_plain(self):
        self.write("own.mp", "def greet = message \"own\" enddef;")
        self.write("a.mp", "greet; show known mm; end")
        self.write("b.mp", "%&own\ngreet; show known mm; end")
        for arguments in [["&own", "a"], ["&own a"], ["-mem=own", "a"], ["-progname=own", "a"],
                          ["b"], ["&own \\input a"], ["&own", "\\input a"]]:
            with self.subTest(arguments):
                self.assertEqual(self.bezpost(*arguments).stdout, "own\n>> false\n")

    def test_a_first_line_that_names_no_macros_is_a_comment(self):
        self.write("a.mp", "%&absent\nshow known mm;")
        for arguments in ["a"], ["&plain a"], ["-progname=absent", "a"], ["a ; show 1"]:
            self.assertTrue(self.bezpost(*arguments).stdout.startswith(">> true\n"))

    def test_a_script_that_a_tex_package_wrote_gets_one_hint(self):
        self.write("a.mp", "% a.mp -- do not edit, generated automatically by a.tex\n" + TWO_FIGURES)
        self.assertEqual(self.bezpost("a").stderr.count("--mpost"), 1)
        self.assertNotIn("--mpost", self.bezpost("-f", "pdf", "a").stderr)
        self.assertNotIn("--mpost", self.bezpost(self.write("b.mp", TWO_FIGURES)).stderr)
