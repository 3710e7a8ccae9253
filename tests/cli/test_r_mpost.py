"""Any LaTeX document may run `r-mpost`, with any arguments. It must gain nothing by that."""

from harness import SQUARE
from tex_case import TexCase, needs_tex

NONSTOP = "-interaction=nonstopmode"


class RestrictedMpost(TexCase):
    def r_mpost(self, *arguments, **options):
        done = self.bezpost(NONSTOP, *arguments, called="r-mpost", **options)
        return done.stdout + done.stderr

    def files_outside(self):
        return [path.name for path in self.outside.rglob("*") if path.is_file() and self.folder not in path.parents]

    def test_no_argument_opens_another_folder(self):
        self.write("../other/note.mp", 'message "PRIVATE";')
        self.write(".note.mp", 'message "PRIVATE";')
        self.write("a.mp", "end")
        (self.folder / "door").symlink_to(self.outside / "other")
        peek = 'show readfrom "../other/note.mp"; end'
        for arguments, stdin, status in [
                (["../other/absent", peek], "", 1), (["../other/note", "end"], "", 1), (["door/note"], "", 1),
                ([f"{self.outside}/other/note.mp"], "", 1), (["/absent", peek], "", 1), ([".note.mp"], "", 1),
                ([], "../other/absent " + peek, 1), ([r"\input ../other/note; end"], "", 2),
                (["-mem=../other/note", "a"], "", 3), (["&../other/note", "a"], "", 3),
                (["-e", peek], "", 2), ([r"\input ~/../other/note; input $OTHER/note; end"], "", 3)]:
            with self.subTest(arguments):
                said = self.r_mpost(*arguments, stdin=stdin, status=status, OTHER=f"{self.outside}/other")
                self.assertNotIn("PRIVATE", said)

    def test_a_script_in_a_subfolder_gets_its_neighbours(self):
        self.write("src/b.mp", SQUARE)
        self.assertIn("written: a.1", self.r_mpost(self.write("src/a.mp", "input b; end")))

    def test_it_starts_nothing_and_writes_only_here(self):
        self.write("tex", "#!/bin/sh\ntouch ran\n")
        (self.folder / "tex").chmod(0o755)
        self.write("a.mp", 'input boxes; beginfig(1); draw btex x etex; label("x", origin); endfig; end')
        self.r_mpost("-tex=./tex", "a", TEX="./tex")
        self.assertEqual(self.files(), ["a.1", "a.log", "a.mp", "tex"])
        for flag in "--allow-write=..", "-output-directory=..", "-o=.git", "--watch":
            self.r_mpost(flag, "a", status=1)
        for flag in "-jobname=../a", "-jobname=.a", '-soutputtemplate="../a"':
            self.r_mpost(flag, "a", status=2)
        self.assertEqual(self.files_outside(), [])

    def test_texs_own_rules_for_names_hold_too(self):
        self.write("sub/data", "DATA")
        for name in f"{self.folder}/sub/data", "sub/../sub/data":
            self.write("reads.mp", f'show readfrom "{name}"; end')
            self.assertIn("DATA", self.r_mpost("reads", openin_any="a"))
            self.assertIn("`openin_any = p` forbids", self.r_mpost("reads", openin_any="p", status=2))
            for text in '"x"', "EOF":
                self.write("writes.mp", f'write {text} to "{name}"; end')
                self.assertIn("`openout_any = p` forbids", self.r_mpost("writes", status=2))
        self.assertEqual(self.read("sub/data"), b"DATA")

    @needs_tex
    def test_progname_chooses_no_search_path_and_no_rule(self):
        self.write("../other/own.map", "cmr10 PRIVATE\n")
        self.write("a.mp", 'fontmapfile "own.map"; end')
        for name in f"x}}:{self.outside}/other:{{x", "other":
            said = self.r_mpost(f"-progname={name}", "a", TEXFONTMAPS_other=f"{self.outside}/other")
            self.assertIn("cannot find the font map", said)

    def test_restricted_trusts_the_folder_only_of_a_script_that_is_there(self):
        self.write("../other/note", "PRIVATE")
        peek = 'show readfrom "../other/note";'
        self.assertNotIn("PRIVATE", self.bezpost("-restricted", "../other/a", peek, status=1).stdout)
        self.assertIn("PRIVATE", self.bezpost("-restricted", self.write("../other/a.mp", peek)).stdout)
