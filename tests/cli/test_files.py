import resource
import signal

from harness import SQUARE, Case, Session

CLEAN = '% café\nmessage "naïve €";\nshow 1 +\t2;\n'
SAVED = {
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16-le": b"\xff\xfe" + CLEAN.encode("utf-16-le"),
    "utf-16-be": b"\xfe\xff" + CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "returns": CLEAN.replace("\n", "\r").encode(),
    "ctrl-z": CLEAN.encode() + b"\x1a",
    "no final newline": CLEAN.rstrip().encode(),
}


class AsSaved(Case):
    def test_input_and_readfrom_give_the_clean_files_result(self):
        lines = 'string s; forever: s := readfrom "a.mp"; exitif s = EOF; message s; endfor'
        for name, content in SAVED.items():
            with self.subTest(name):
                self.write("a.mp", content)
                self.assertEqual(self.bezpost("a").stdout, "naïve €\n>> 3\n")
                self.assertEqual(self.bezpost("-e", lines).stdout, CLEAN)

    def test_names_with_spaces_and_accents_in_any_locale(self):
        self.write("mes dessins/été 1.mp", 'input "à part"; show 1.5;' + SQUARE)
        self.write("mes dessins/à part.mp", "\fshow 2;")
        for locale in ["C", "de_DE.UTF-8", "nonsense"]:
            self.assertEqual(self.bezpost("mes dessins/été 1", LC_ALL=locale).stdout,
                             ">> 2\n>> 1.5\n")
        self.assertIn("été 1-1.pdf", self.files())

    def test_pasted_code(self):
        self.assertEqual(self.bezpost("-e", "show\u00a03\u22121").stdout, ">> 2\n")
        for code, name in [("show “a”", "curly quote"), ("ﬁll unitsquare", "ligature")]:
            self.assertIn(name, self.bezpost("-e", code, status=1).stderr)


class Safety(Case):
    def test_a_script_writes_only_beneath_its_folders(self):
        (self.folder / "door").symlink_to(self.outside)
        (self.folder / "dangling").symlink_to(self.outside / "x")
        for name in ["../x", str(self.outside / "x"), ".x", ".git/x", "door/x", "dangling",
                     "absent/../door/x"]:
            with self.subTest(name):
                self.bezpost("-e", f'outputtemplate := "{name}";' + SQUARE, status=1)
                if not name.startswith("absent"):
                    said = self.bezpost("-e", f'write "a" to "{name}"', status=1).stderr
                    self.assertIn("may not write", said)
        self.assertEqual([path.name for path in self.outside.iterdir()], ["work"])
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["dangling", "door"])

    def test_flags_open_other_folders(self):
        self.bezpost("-o", "../out", "--allow-write=..", "-e", 'write "a" to "../x";' + SQUARE)
        self.assertEqual((self.outside / "x").read_text(), "a\n")
        self.assertTrue((self.outside / "out" / "mpout-1.pdf").exists())

    def test_restricted_confines_reading(self):
        (self.outside / "secret.mp").write_text("show 1;")
        (self.folder / "link.mp").symlink_to(self.outside / "secret.mp")
        for code in ["input ../secret", "input link", f'show readfrom "{self.outside}/secret.mp"']:
            self.assertIn("1", self.bezpost("-e", code).stdout)
            self.assertIn("forbids", self.bezpost("-restricted", "-e", code, status=1).stderr)

    def test_a_script_cannot_choose_a_program(self):
        self.write("bin/other", "#!/bin/sh\n: > " + str(self.folder / "ran"))
        (self.folder / "bin" / "other").chmod(0o755)
        path = f"{self.folder}/bin:{self.environment['PATH']}"
        self.write("a.mp", "verbatimtex\n%&other\netex show known btex a etex;")
        self.write("b.mp", "show known btex a etex;")
        self.assertNotEqual(self.bezpost("-restricted", "-tex=other", "b", PATH=path).stdout, "")
        Session(self, "a", PATH=path).process.wait()
        self.assertNotIn("ran", self.files())

    def test_a_failed_write_leaves_the_old_file(self):
        self.write("mpout-1.pdf", "old")
        said = self.bezpost("-e", SQUARE, status=1, limit=(resource.RLIMIT_FSIZE, 100)).stderr
        self.assertIn("cannot write `mpout-1.pdf`", said)
        self.assertEqual(self.files(), ["mpout-1.pdf"])
        self.assertEqual(self.read("mpout-1.pdf"), b"old")
        said = self.bezpost("-o", "mpout-1.pdf/x", "-e", SQUARE, status=1).stderr
        self.assertIn("cannot write", said)

    def test_ctrl_c_leaves_the_old_file(self):
        self.write("data", "old")
        session = Session(self, "-e", 'write "new" to "data"; forever: endfor')
        session.expect("running for 1 s")
        session.process.send_signal(signal.SIGINT)
        session.expect("interrupted")
        self.assertEqual(session.process.wait(), -signal.SIGINT)
        self.assertEqual((self.files(), self.read("data")), (["data"], b"old"))


class Interactive(Case):
    def test_watch_follows_inputs(self):
        self.write("part.mp", "show 111;")
        session = Session(self, "--watch", self.write("a.mp", "input part; input later;"))
        session.expect(">> 111")
        session.expect("watching")
        self.write("part.mp", "show 222;")
        session.expect(">> 222")
        session.expect("watching")
        self.write("later.mp", "show 333;")
        session.expect(">> 333")

    def test_the_prompt_keeps_state_and_history(self):
        session = Session(self)
        session.expect("\n> ")
        for keys, answer in [("a := 20\n", "> "), ("show a/0\n", "division by zero"),
                             ("for i = 1:\nshow a + i; endfor\n", ">> 21"),
                             ("show incr a\n", ">> 21"), ("\x10\n", ">> 22")]:
            session.send(keys)
            session.expect(answer)
            if answer != "> ":
                session.expect("> ")
        session.send("end\n")
        self.assertEqual(session.process.wait(), 0)
