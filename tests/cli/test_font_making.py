"""TFM files: the same as mpost's, and errors where a font does not fit the format."""

import random
import shutil
import unittest

from harness import Case

START = "fontmaking := 1; designsize := 10;\n"


def characters(codes, size=lambda code: (5, 7, 0, 0)):
    return "".join("charcode := %d; charwd := %s; charht := %s; chardp := %s; charic := %s;"
                   " shipout nullpicture;\n" % (code, *size(code)) for code in codes)


@unittest.skipUnless(shutil.which("mpost") and shutil.which("tftopl"), "needs mpost and tftopl")
class SameAsMpost(Case):
    def check(self, job, *arguments):
        self.tool("mpost", "-interaction=nonstopmode", *arguments)
        theirs = self.tool("tftopl", f"{job}.tfm")
        (self.folder / f"{job}.tfm").unlink()
        said = self.bezpost("--mpost", *arguments).stdout
        self.assertIn(f"Font metrics written on {job}.tfm.", said)
        self.assertEqual(self.tool("tftopl", f"{job}.tfm").splitlines(), theirs.splitlines())

    def check_font(self, source):
        self.check("font", self.write("font.mp", START + source + " end"))

    def test_metafont_sources(self):
        for name in "logo10", "cmr10", "cmex10":
            with self.subTest(name):
                self.check(name, "&mfplain", f"\\mode=localfont; input {name}.mf")

    def test_every_statement(self):
        self.check_font(characters(range(1, 30), lambda code: (code / 4, code % 3, code % 2, 0)) + """
            charlist 1: 2: 3; extensible 3: 4, 0, 5, 6;
            fontdimen 1: .25, 3.3, 1.6; fontdimen 7: -1.5; fontdimen 2: 3.4;
            headerbyte 9: 4, "T", "E", "S", "T"; headerbyte 72: 234;
            boundarychar := 29;
            ligtable 10: 11: 12 kern -.5, 13 =: 14, skipto 1;
            ligtable 15: 16 =:| 17, 17 |=: 18, 18 |=:| 19, 1:: 19 kern .25, 29 kern -.5;
            ligtable ||: 20: 21 =:|> 22, 22 |=:> 23, 23 |=:|> 24, 24 |=:|>> 25;""")

    def test_header_bytes_replace_the_checksum(self):
        self.check_font(characters([65]) + "headerbyte 1: 1, 2, 3, 4;")

    def test_too_many_heights_are_merged_alike(self):
        rng = random.Random(1)
        self.check_font(characters(range(200), lambda _: [f"{rng.uniform(-1, 9):.3f}" for _ in range(4)]))

    def test_long_ligature_tables(self):
        tables = "".join(f"ligtable {left}: " + ", ".join(
            f"{right} kern {(left * 31 + right) % 300 / 100}" for right in range(1, 21)) + ";\n"
            for left in range(1, 31))
        for boundary in -1, 5:
            with self.subTest(boundary):
                self.check_font(characters(range(1, 31)) + f"boundarychar := {boundary};" + tables)


class Faults(Case):
    def said(self, source, status=1):
        self.write("font.tfm", "old")
        said = self.bezpost("-f", "eps", self.write("font.mp", START + source), status=status).stderr
        self.assertEqual(self.read("font.tfm") == b"old", status != 0)
        return said

    def test_what_the_format_cannot_hold_is_an_error_and_keeps_the_old_file(self):
        far = ", ".join(["1 kern 1"] * 128)
        for source, words in [
            (characters(range(256), lambda code: (code / 10, 0, 0, 0)), "256 different widths"),
            (characters([1]) + "ligtable 1: 1 kern 1, skipto 4;", "no `4::` follows"),
            (characters([1]) + f"ligtable 1: 1 kern 1, skipto 4; ligtable {far}, 4:: 1 kern 2;", "only 127"),
            (characters([1, 2]) + "charlist 1: 2: 1;", "leads back"),
            (characters([1]) + "ligtable 1: 1;", "is not written"),
        ]:
            with self.subTest(words):
                self.assertIn(words, self.said(source))

    def test_what_is_written_with_a_change_or_a_flaw_is_a_warning(self):
        self.assertIn("lacks: 2", self.said(characters([1]) + "ligtable 1: 2 kern 1;", 0))
        self.assertIn("too large", self.said(characters([1], lambda _: (200, 0, 0, 0)), 0))
        self.assertIn("20 different heights",
                      self.said(characters(range(20), lambda code: (1, code + 1, 0, 0)), 0))

    def test_there_is_no_file_without_fontmaking(self):
        self.bezpost("-e", "ligtable 1: 1 kern 1;")
        self.assertEqual(self.files(), [])
