"""What a run may read, and what it knows that it has read."""

import os
import shutil
import threading
from pathlib import Path

from harness import Session
from tex_case import TexCase, figure, latex, needs_tex

LETTER = figure('"a" infont "cmr10"')


class PipesAndSizes(TexCase):
    def test_standard_input(self):
        self.assertEqual(self.bezpost("-e", 'message readfrom "/dev/stdin";', stdin="hello\r\n").stdout, "hello\n")
        self.assertEqual(self.bezpost("-e", "input /dev/stdin", stdin="show 1;").stdout, ">> 1\n")

    def test_a_named_pipe(self):
        pipe = self.folder / "data.mp"
        os.mkfifo(pipe)
        threading.Thread(target=pipe.write_text, args=("%" * 200_000 + "\nshow 2;",), daemon=True).start()
        self.assertEqual(self.bezpost("-e", "input data").stdout, ">> 2\n")
        said = self.bezpost("--time-limit", "0.2", "-e", "input data", status=1).stderr
        self.assertIn("cannot read `data.mp`: stopped", said)

    def test_the_memory_limit(self):
        self.write("large.txt", b"1234567\n" * (3 << 17))
        self.write("legacy.txt", b"\x80" * (1 << 20))
        for command in ['show readfrom "large.txt";', "input large.txt", 'show readfrom "legacy.txt";',
                        'show readfrom "/dev/zero";']:
            said = self.bezpost("--max-memory", "2", "-e", command, status=1).stderr
            self.assertRegex(said, "cannot read .* memory limit")

    def test_a_metafont_source_comes_after_a_metapost_one(self):
        self.write("font.mf", "show 1;")
        self.assertEqual(self.bezpost("-e", "input font").stdout, ">> 1\n")
        self.write("font.mp", "show 2;")
        self.assertEqual(self.bezpost("-e", "input font; input font.mf").stdout, ">> 2\n>> 1\n")


@needs_tex
class Installation(TexCase):
    def installed(self, name):
        return self.tool("kpsewhich", name).strip()

    def test_texs_font_sources_are_found(self):
        self.write("logo.mf", 'message "read";')
        script = "def font_size text t = enddef; def mode_setup = enddef; pt# = 1; input logo10"
        self.assertEqual(self.bezpost("-e", script).stdout, "read\n")

    def test_restricted_follows_no_link_out_of_the_folder(self):
        self.write("../outside.mp", "show 1;")
        for link, target, script in [
                ("own.pfb", "cmr10.pfb", 'fontmapline "=cmr10 CMR10 <own.pfb";' + LETTER),
                ("OWN.ENC", "8r.enc", 'fontmapline "=cmr10 CMR10 <own.enc <cmr10.pfb";' + LETTER),
                ("own.map", "psfonts.map", 'fontmapfile "own.map";'),
                ("own.tfm", "cmr10.tfm", 'show fontsize "own";'),
                ("cmr10.pfb", "cmtt10.pfb", LETTER),
                ("Outside.mp", None, "input outside"), ("lib/deep/far.mp", None, "input far")]:
            with self.subTest(link):
                target = shutil.copy(self.installed(target), self.outside) if target else self.outside / "outside.mp"
                (self.folder / link).parent.mkdir(parents=True, exist_ok=True)
                (self.folder / link).symlink_to(target)
                search = {"MPINPUTS": f"{self.folder}/lib//:"}
                self.bezpost("-e", script, **search)
                self.assertIn("`-restricted` forbids", self.bezpost("-restricted", "-e", script, status=1, **search).stderr)
                (self.folder / link).unlink()

    def test_restricted_takes_no_alias_or_dot_file(self):
        shutil.copy(self.installed("cmr10.tfm"), self.outside / "far.tfm")
        shutil.copy(self.installed("cmr10.tfm"), self.folder / ".hidden.tfm")
        self.write("texfonts.map", f"{self.outside}/far alias\n")
        for name in ["alias", ".hidden", "../far"]:
            self.bezpost("-e", f'show fontsize "{name}";')
            self.bezpost("-restricted", "-e", f'show fontsize "{name}";', status=1)

    def test_restricted_reads_the_installation_and_its_own_fonts(self):
        shutil.copy(self.installed("cmtt10.pfb"), self.folder / "own.pfb")
        script = 'input boxes; fontmapline "=cmr10 CMTT10 <own.pfb";' + figure('"a" infont "cmr10"', '"b" infont "ptmr8r"')
        self.assertEqual(self.words(script, "-restricted"), "a b")

    def test_the_recorder_lists_fonts_and_texs_inputs_from_the_cache_too(self):
        self.write("own.map", "cmr10 CMR10 <cmr10.pfb\n")
        self.write("words.tex", r"\def\w{w}")
        script = 'fontmapfile "own.map";' + latex(r"\input{words}\usepackage{times}") + figure(
            r"btex \w etex", '"é" infont "cmr10"')
        for _ in range(2):
            self.words(script, "-recorder")
            names = {line.split("/")[-1].split()[-1] for line in self.read("a.fls").decode().splitlines()}
            self.assertLessEqual({"own.map", "psfonts.map", "cmr10.tfm", "ptmr7t.vf", "8r.enc", "utmr8a.pfb",
                                  "words.tex", "article.cls", "latex.fmt", "lmroman10-regular.otf"}, names)
            self.assertEqual([name for name in names if name.startswith("bezpost-")], [])

    def test_watch_sees_what_was_sought_in_vain(self):
        self.write("a.mp", r'verbatimtex \input words etex fontmapfile "own.map"; show fontsize "own", btex \w etex;')
        session = Session(self, "--watch", "a.mp")
        for complaint, name, content in [
                ("own.map", "own.map", "%"),
                ("the font `own`", "own.tfm", Path(self.installed("cmr10.tfm")).read_bytes()),
                ("find file `words", "words.tex", r"\def\w{w}")]:
            self.assertIn(complaint, session.expect("watching"))
            os.rename(self.folder / self.write("part", content), self.folder / name)
        self.assertNotIn("error", session.expect("watching"))
