"""Nothing that is remembered, between runs or between labels, may change a figure."""

import os
import random
import shutil

from tex_case import TexCase, figure, latex, needs_tex

READS_WORDS = r"verbatimtex \input words etex " + figure(r"btex \w etex")
NO_CACHE = {"XDG_CACHE_HOME": "/dev/null/none"}


def defines(word):
    return rf"\def\w{{{word}}}"


@needs_tex
class Cache(TexCase):
    def test_an_unchanged_file_needs_no_tex(self):
        self.write("words.tex", defines("one"))
        for program, script in [("etex", READS_WORDS), ("tex", READS_WORDS),
                                ("latex", latex(r"\input{words}") + figure(r"btex \w etex"))]:
            flag = self.spy(program)
            self.assertEqual((self.words(script, flag), self.tex_runs()), ("one", 1))
            self.write("unrelated.tex", program)
            self.assertEqual((self.words(script, flag, SHLVL="9"), self.tex_runs()), ("one", 0))

    def test_state_that_labels_share(self):
        script = (r"verbatimtex \newcount\n \def\step{\global\advance\n1 \the\n} etex "
                  + figure(*[r"btex \step etex"] * 3))
        self.assertEqual([self.words(script), self.words(script)], ["1 2 3"] * 2)

    def test_an_edit_that_keeps_size_and_date(self):
        path = self.folder / self.write("words.tex", defines("one"))
        self.assertEqual(self.words(READS_WORDS), "one")
        before = path.stat()
        path.write_text(defines("two"))
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
        self.assertEqual(self.words(READS_WORDS), "two")

    def test_a_file_that_shadows_an_installed_one(self):
        script = latex() + figure(r"btex \ifdefined\w\w\else installed\fi etex")
        self.assertEqual(self.words(script), "installed")
        for place in ["../home/texmf/tex/latex/deep/er/size10.clo", "SIZE10.clo", "size10.clo"]:
            self.write(place, defines(len(place)) + r"\def\normalsize{\fontsize{10}{12}\selectfont}")
            self.assertEqual(self.words(script), str(len(place)))

    def test_a_file_that_was_sought_in_vain(self):
        for name in ["extra.tex", "sub/extra.tex", "../extra.tex", "two words.tex"]:
            script = latex() + figure(rf"btex \IfFileExists{{{name}}}{{yes}}{{no}} etex")
            self.assertEqual(self.words(script), "no")
            self.write(name, "")
            self.assertEqual(self.words(script), "yes")

    def test_a_link_that_is_turned_elsewhere(self):
        for word in ["one", "two"]:
            self.write(f"{word}/words.tex", defines(word))
        for word in ["one", "two"]:
            (self.folder / "link").unlink(missing_ok=True)
            (self.folder / "link").symlink_to(word)
            self.assertEqual(self.words(READS_WORDS, TEXINPUTS="link:"), word)

    def test_an_edit_while_tex_runs(self):
        for change in ["cp new.tex sub/words.tex", "cp new.tex words.tex", "mv sub old; mv other sub"]:
            shutil.rmtree(self.folder)
            for name, word in [("sub/words.tex", "old"), ("new.tex", "new"), ("other/words.tex", "new")]:
                self.write(name, defines(word))
            self.write("tex", f'#!/bin/sh\netex "$@"\n[ -f done ] || {{ {change}; }}\ntouch done\n')
            (self.folder / "tex").chmod(0o755)
            runs = [self.words(READS_WORDS, "-tex=./tex", TEXINPUTS=".:sub:") for _ in range(2)]
            self.assertEqual(runs, ["old", "new"], change)

    def test_the_date(self):
        for year, epoch in [("1970", "0"), ("2001", "1000000000")]:
            self.assertEqual(self.words(figure(r"btex \the\year etex"), FORCE_SOURCE_DATE="1",
                                        SOURCE_DATE_EPOCH=epoch), year)

    def test_the_time_and_chance_are_never_remembered(self):
        for program, script in [("etex", figure(r"btex \expandafter\the\csname time\endcsname etex")),
                                ("etex", figure(r"btex \pdfuniformdeviate 1000 etex")),
                                ("latex", latex() + figure(r"btex \fpeval{randint(1000)} etex"))]:
            flag = self.spy(program)
            self.assertRegex(self.words(script, flag), r"^\d+$")
            self.tex_runs()
            self.assertRegex(self.words(script, flag), r"^\d+$")
            self.assertEqual(self.tex_runs(), 1)

    def test_a_damaged_record_is_a_miss(self):
        self.write("words.tex", defines("one"))
        flag = self.spy("etex")
        for damage in [lambda data: data, lambda data: data[:-9], lambda data: data.replace(b"one", b"own")]:
            for record in (self.outside / "cache").glob("bezpost/*/*"):
                record.write_bytes(damage(record.read_bytes()))
            self.assertEqual((self.words(READS_WORDS, flag), self.tex_runs()), ("one", 1))

    def test_old_days_are_removed_and_other_folders_left(self):
        folders = [self.outside / "cache/bezpost" / name for name in ["records-2-2001-01-01", "labels-1"]]
        for folder in folders:
            folder.mkdir(parents=True)
            os.utime(folder, (0, 0))
        self.words(figure("btex a etex"))
        self.assertEqual([folder.exists() for folder in folders], [False, True])

    def test_kpathseas_answers_follow_the_disk(self):
        script = 'input boxes; message if known mine: mine else: "installed" fi; show fontsize "cmr10";'
        def answers():
            return self.bezpost("-e", script).stdout.split()[::2]
        self.assertEqual([answers(), answers()], [["installed", "9.96264"]] * 2)
        self.write("../home/texmf/metapost/a/b/boxes.mp", 'string mine; mine = "home";')
        self.assertEqual(answers(), ["home", "9.96264"])
        shutil.copy(self.tool("kpsewhich", "cmr12.tfm").strip(), self.folder / "cmr10.tfm")
        self.assertEqual(answers(), ["home", "11.95517"])
        shutil.rmtree(self.outside / "home/texmf/metapost/a")
        (self.folder / "cmr10.tfm").unlink()
        self.assertEqual(answers(), ["installed", "9.96264"])

    def test_a_fonts_glyphs_follow_its_file(self):
        script = 'fontmapline "=cmr10 Own <own.pfb";' + figure('char 60 infont "cmr10"')
        for source, expected in [("cmr10.pfb", "¡"), ("cmtt10.pfb", "<")]:
            shutil.copy(self.tool("kpsewhich", source).strip(), self.folder / "own.pfb")
            self.assertEqual([self.words(script) for _ in range(3)], [expected] * 3)

    def test_random_edits_against_runs_with_no_cache(self):
        places = ["words.tex", "Words.tex", "a/words.tex", "b/deep/words.tex", "extra.tex", "a/extra.tex",
                  "../home/texmf/tex/generic/x/words.tex", "../home/texmf/tex/plain/extra.tex",
                  "mptexpre.tex"]
        preamble = (r"verbatimtex \newcount\n \def\step{\global\advance\n1 \the\n}\ifdefined\w\else\def\w{none}\fi"
                    r"\def\try#1{\openin1=#1 \ifeof1 \else\closein1 \input #1 \fi}\try{words}\try{extra} etex ")
        labels = [r"btex \w etex", r"btex \step etex", r"btex \gdef\w{set} etex", r'textext("\w\step")',
                  r'textext("\w")', r'textext("x\w")']
        for seed in range(3):
            chance = random.Random(seed)
            chosen, variables = labels[:2], {}
            for step in range(12):
                edit = chance.choice(["write", "write", "remove", "labels", "path", "nothing"])
                if edit == "write":
                    self.write(chance.choice(places), defines(chance.randrange(100, 999)))
                elif edit == "remove":
                    present = [place for place in places if (self.folder / place).exists()]
                    for place in chance.sample(present, min(len(present), 2)):
                        (self.folder / place).unlink()
                elif edit == "labels":
                    chosen = [labels[0], *chance.choices(labels, k=3)]
                elif edit == "path":
                    variables = {"TEXINPUTS": chance.choice(["a:", ".:b//:", "b//:a:.:", ":a"])}
                script = "input extras/textext;" + preamble + figure(*chosen)
                self.assertEqual(self.words(script, **variables),
                                 self.words(script, **variables, **NO_CACHE), (seed, step, edit))


@needs_tex
class OneByOne(TexCase):
    """Each label of `TEX` and `textext` is as from a TeX of its own, however few TeXs run."""

    def strings(self, preamble, *labels, flag=None):
        script = f"input extras/textext; verbatimtex {preamble} etex "
        return self.words(script + figure(*[f'textext("{label}")' for label in labels]), flag or "--quiet")

    def test_many_labels_share_a_tex_and_are_remembered(self):
        flag = self.spy("etex")
        numbers = [str(i) for i in range(20)]
        script = "input TEX;" + figure(*[rf'TEX("{"$" * (i % 2)}{i}{"$" * (i % 2)}")' for i in range(20)])
        self.assertEqual((self.words(script, flag).split(), self.tex_runs()), (numbers, 2))
        self.assertEqual((self.words(script, flag).split(), self.tex_runs()), (numbers, 0))

    def test_no_label_sees_what_an_earlier_one_did(self):
        preamble = r"\def\w{w}\newcount\n \setbox5\hbox{b}\openin1=lines "
        self.write("lines.tex", "p%\nq%\nr%\n")
        for change, probe, expected in [
                (r"\gdef\w{v}", r"\w", "w"), (r"\global\advance\n1", r"\the\n", "0"),
                (r"\globaldefs1 \def\w{v}", r"\w", "w"), (r"\setbox0\box5", r"x\copy5", "xb"),
                (r"\wd5=1pt", r"\ifdim\wd5=1pt y\else n\fi", "n"),
                (r"\fontdimen1\font=1pt", r"\number\fontdimen1\font", "0"),
                (r"\hyphenchar\font=7", r"\the\hyphenchar\font", "45"),
                (r"\read1 to\l", r"\read1 to\l\l", "p"), (r"\iftrue", r"\the\currentiflevel", "0"),
                (r"\special{color push rgb 1 0 0}", "c", "c"),
                (r"\tracingassigns0 \tracingcommands0 \gdef\w{v}", r"\w", "w")]:
            with self.subTest(change):
                words = self.strings(preamble, "1", "2", "3", "4" + change, probe)
                self.assertEqual(words, f"1 2 3 4 {expected}")

    def test_a_file_that_the_script_rewrites_between_labels(self):
        script = r"""input extras/textext; verbatimtex \input words etex beginfig(1);
            for i = 1 upto 6:
              if i mod 3 = 1: write "\def\w{" & decimal i & "}" to "words.tex"; write EOF to "words.tex"; fi
              draw textext("\w" & "{}" & char(96 + i)) shifted (0, -20i);
            endfor endfig;"""
        self.assertEqual(self.words(script), "1a 1b 1c 4d 4e 4f")

    def test_a_bad_label_spoils_no_other(self):
        for bad in [r"\bad", "{", "}", r"\iffalse", "$"]:
            script = "input TEX;" + figure(*[f'TEX("{label}")' for label in ["a", "b", "c", bad, "d"]])
            said = self.bezpost(self.write("a.mp", script), status=1).stderr
            self.assertEqual(said.count("error:"), 1, said)
            self.assertEqual(self.tool("pdftotext", "a-1.pdf", "-").split(), list("abcd"))
