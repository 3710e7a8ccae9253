"""TeX sees what it sees under mpost, and leaves nothing behind."""

import os
import subprocess
import time

from harness import PATIENCE, PROGRAM
from tex_case import TexCase, figure, latex, needs_tex

FOUND = r"\def\w{Found}"
USES_W = figure(r"btex \w etex")
WITHOUT_TEX = {"PATH": "/nonexistent"}


@needs_tex
class AsUnderMpost(TexCase):
    def assert_same_size_as_in_mpost(self, script):
        self.write("a.mp", script + "\nshow round(10 urcorner p);\nend\n")
        theirs = self.tool("mpost", "a.mp").split(">> ")[1].split()[0]
        self.assertEqual(self.bezpost("a.mp").stdout.split()[1], theirs)

    def test_the_working_folder_and_the_search_path(self):
        self.folder = self.folder / "notes, {old}"
        for place in ["../up.tex", "here.tex", "sub/below.tex", "../../home/mine/tilde.tex"]:
            self.write(place, FOUND)
        for name in ["../up", "./here", "here", "sub/below", "tilde"]:
            self.assertEqual(self.words(rf"verbatimtex \input {name} etex " + USES_W, TEXINPUTS="~/mine:"),
                             "Found")
        self.assertEqual(self.files(), ["a-1.pdf", "a.mp", "here.tex", "sub/below.tex"])

    def test_the_search_path_may_put_the_working_folder_last(self):
        self.write("w.tex", r"\def\w{here}")
        self.write("first/w.tex", r"\def\w{first}")
        self.assertEqual(self.words(r"verbatimtex \input w etex " + USES_W, TEXINPUTS="first:"), "first")

    def test_a_local_format(self):
        for word in ["one", "two"]:
            self.write("own.tex", rf"\input plain \def\w{{{word}}}\dump")
            self.tool("etex", "-ini", "own")
            self.assertEqual(self.words("verbatimtex\n%&own\netex " + USES_W), word)
            self.assertEqual(self.words(USES_W, "-tex=etex -fmt=own"), word)

    def test_a_format_line_never_names_a_program(self):
        self.write("bin/own", "#!/bin/sh\ntouch started\n")
        (self.folder / "bin/own").chmod(0o755)
        path = f"{self.folder}/bin:{os.environ['PATH']}"
        self.assertEqual(self.words("verbatimtex %&own\netex " + figure("btex a etex"), PATH=path), "a")
        self.assertNotIn("started", self.files())

    def test_the_choice_of_tex(self):
        label = figure(r"btex \ifx\frac\unknown plain\else latex\fi etex")
        for preamble, flags, variables, expected in [
                ("", [], {}, "plain"), (latex(), [], {}, "latex"), (latex(), [], {"TEX": "latex"}, "latex"),
                ("verbatimtex %&latex\netex " + latex(), ["-tex=tex"], {}, "latex"),
                ("verbatimtex %&pdflatex\netex " + latex(), [], {}, "latex"),
                ("verbatimtex % \\documentclass\netex ", [], {}, "plain"),
                ("", ["-tex=pdftex"], {"TEX": "latex"}, "plain")]:
            self.assertEqual(self.words(preamble + label, *flags, **variables), expected)

    def test_mptexpre(self):
        for closing in ["", 'write EOF to "mptexpre.tex";']:
            self.assertEqual(self.words(f'write "{FOUND}" to "mptexpre.tex"; {closing}' + USES_W), "Found")
        self.assertEqual(self.words(USES_W, "-tex=builtin"), "Found")
        self.write("other.tex", "%&latex\n" + r"\documentclass{article}\def\w{\textbf{Other}}\begin{document}")
        self.assertEqual(self.words(USES_W, MPTEXPRE="other.tex"), "Other")

    def test_the_files_own_bytes(self):
        fonts = r"\usepackage[T1]{fontenc}\usepackage{lmodern}"
        for option, codec, text in [("latin1", "latin-1", "café"), ("latin2", "iso8859-2", "Łódź"),
                                    ("utf8", "utf-8", "Łódź"), ("utf8", "latin-1", "café")]:
            script = f"% {text}\r\n" + latex(fonts + rf"\usepackage[{option}]{{inputenc}}")
            self.assertEqual(self.words((script + figure(f"btex {text} etex")).encode(codec)), text)
            self.assertEqual(self.said, "")

    def test_magnification(self):
        self.assert_same_size_as_in_mpost(
            r"verbatimtex \magnification=\magstep2 etex picture p; p = btex $x\over y$ Hi etex;")

    def test_tex_comes_first_whatever_the_characters(self):
        self.assert_same_size_as_in_mpost(
            "verbatimtex \\font\\big=cmbx10 at 20pt \\big etex picture p; p = btex Cafe% café\netex;")
        script = r"verbatimtex \catcode`\^^c3=13 \def^^c3#1{E} etex " + figure("btex café etex")
        self.assertEqual(self.words(script), "cafE")

    def test_what_is_lost_gets_one_warning(self):
        for label, words in [(r"a\special{ps: 1 setgray}", r"`\special{ps: 1 setgray}` is dropped"),
                             (r"a\char200", "left a character out"), ("a<b", "as in `$<$`")]:
            for _ in range(2):
                self.words(figure(f"btex {label} etex", f"btex {label}. etex"))
                self.assertEqual(self.said.count("warning:"), 1)
                self.assertIn(words, self.said)
        self.words(latex(r"\usepackage{color}") + figure(r"btex \textcolor{red}{$a<b$} !` --- $|x|$ etex"))
        self.assertEqual(self.said, "")

    def test_a_latex_command_under_plain_tex(self):
        said = self.bezpost("-e", r"show btex $\mathbb R$ etex;", status=1).stderr
        self.assertRegex(said, r"hint: plain TeX does not know `\\mathbb`; for LaTeX")
        said = self.bezpost("-tex=tex", "-e", latex() + "show btex a etex;", status=1).stderr
        self.assertIn("use -tex=latex", said)
        said = self.bezpost("-e", latex() + r"show btex \nosuch etex;", status=1).stderr
        self.assertNotIn("plain TeX", said)


@needs_tex
class Stopping(TexCase):
    """The TeX here never ends, and is the child of a script that writes down its number."""

    def setUp(self):
        super().setUp()
        self.write("tex", '#!/bin/sh\netex "$@" &\necho $! >number.part; mv number.part number; wait\n')
        (self.folder / "tex").chmod(0o755)
        (self.outside / "tmp").mkdir()
        self.environment["TMPDIR"] = str(self.outside / "tmp")
        self.arguments = ["-tex=./tex", "-e", r"show btex \def\a{\a}\a etex;"]

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.02)

    def assert_nothing_is_left(self):
        def is_gone():
            try:
                return os.readlink(f"/proc/{int(self.read('number'))}/cwd") != str(self.folder)
            except OSError:
                return True
        self.wait_until(is_gone)
        self.assertEqual(os.listdir(self.outside / "tmp"), [])

    def test_the_time_limit(self):
        self.assertIn("time limit", self.bezpost("--time-limit", "0.5", *self.arguments, status=1).stderr)
        self.assert_nothing_is_left()

    def test_sigterm(self):
        process = subprocess.Popen([PROGRAM, *self.arguments], cwd=self.folder, env=self.environment,
                                   stderr=subprocess.DEVNULL)
        self.addCleanup(process.kill)
        self.wait_until((self.folder / "number").exists)
        process.terminate()
        self.assertNotEqual(process.wait(PATIENCE), 0)
        self.assert_nothing_is_left()

    def test_a_tex_kept_for_more_labels(self):
        self.words("input TEX;" + figure('TEX("a")', 'TEX("b")', 'TEX("c")'))
        self.assertEqual(os.listdir(self.outside / "tmp"), [])


class Textext(TexCase):
    """With TeX where there is one, and without."""

    def each_way(self, script, expected):
        for variables in [{}, WITHOUT_TEX]:
            self.assertEqual(self.words("input extras/textext;" + script, **variables), expected)
            self.assertEqual(self.said, "")

    def test_it_sets_plain_tex_and_latex_and_writes_no_file(self):
        self.each_way(figure('textext("$" & decimal 12 & "$")', r'textext("\textbf{b}")',
                             'textext("etex, vertex etex")'), "12 b etex, vertex etex")
        self.assertEqual(self.files(), ["a-1.pdf", "a.mp"])

    def test_it_follows_the_preamble(self):
        self.write("preamble.mp", rf"verbatimtex {FOUND} etex")
        self.write("own-labels.mp", r"verbatimtex \def\w{Other} etex picture p; p = btex \w etex;")
        for preamble in [rf"verbatimtex {FOUND} etex ", latex(r"\newcommand\w{\textit{Found}}"),
                         r"verbatimtex \newcommand\w{Found} etex ", "input preamble; input own-labels;"]:
            self.each_way(preamble + figure(r'textext("\w")') + r"verbatimtex \def\w{Late} etex", "Found")

    def test_another_string_does_not_follow_the_preamble(self):
        said = self.bezpost("-e", rf'verbatimtex {FOUND} etex show scantokens "btex \w etex";', status=1).stderr
        self.assertIn(r"does not know `\w`", said)

    def test_textextlabel(self):
        self.each_way("textextlabel := 1;" + figure(r'thelabel.top("\%", origin)'), "%")

    def test_a_suffix_puts_it_beside_the_origin(self):
        script = """input extras/textext; show llcorner textext.urt("g"), xpart center textext.bot("g"),
            ypart urcorner textext.bot("g"), urcorner textext("g") - urcorner btex g etex;"""
        self.assertEqual(self.bezpost("-e", script).stdout.split()[1::2], ["(0,0)", "0", "0", "(0,0)"])
