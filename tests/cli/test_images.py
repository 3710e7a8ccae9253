"""`externalfigure`"""

import base64
import os
import re
import struct
import subprocess
import unittest
import zlib

from harness import PROGRAM, SANITIZED, Session
from pictures import BLACK, BLUE, RED, WHITE, PictureCase

ALL_FOUR = "pdf", "svg", "png", "eps"
GREEN = 0, 255, 0


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def with_exif(jpeg, *entries, tail=b""):
    """In place of the JFIF header. An entry is a tag, a type and four bytes."""
    tiff = b"MM\0*\0\0\0\x08" + struct.pack(">H", len(entries))
    tiff += b"".join(struct.pack(">HHI", tag, kind, 1) + value for tag, kind, value in entries) + bytes(4) + tail
    return jpeg[:2] + b"\xff\xe1" + struct.pack(">H", len(tiff) + 8) + b"Exif\0\0" + tiff + jpeg[20:]


class Images(PictureCase):
    def quarters(self, name, *options):
        """32 pixels a side: red and green above, blue and black below."""
        self.tool("convert", "-size", "16x16", "(", "xc:red", "xc:lime", "+append", ")",
                  "(", "xc:blue", "xc:black", "+append", ")", "-append", "-quality", "100", *options, name)
        return name.split(":")[-1]

    def size(self, name):
        return self.bezpost("-e", f'input extras; picture p; p = externalfigure "{name}"; show llcorner p, urcorner p').stdout

    def complaint(self, name, *flags):
        script = self.write("a.mp", f'input extras;\nbeginfig(1); draw externalfigure "{name}"; endfig; show 1;')
        done = self.bezpost(*flags, script, status=1)
        self.assertRegex(done.stderr, r"^a\.mp:2:\d+: error")
        self.assertEqual(done.stdout, ">> 1\n")
        return done.stderr

    def test_every_kind_of_file_in_every_format(self):
        for name, *options in [["PNG24:a.png"], ["PNG8:a.png"], ["PNG48:a.png", "-interlace", "PNG"],
                               ["a.jpg"], ["a b.jpg", "-interlace", "JPEG"]]:
            self.assert_colours(f'draw externalfigure "{self.quarters(name, *options)}"',
                                {(8, 24): RED, (24, 24): GREEN, (8, 8): BLUE, (24, 8): BLACK, (36, 8): WHITE}, *ALL_FOUR)
        self.assert_colours(f'draw externalfigure "{self.quarters("a.jpg", "-colorspace", "CMYK")}"',
                            {(8, 24): RED, (24, 8): BLACK}, "svg", "png")

    def test_transforms_clips_and_options(self):
        photo = f'externalfigure "{self.quarters("a.png")}"'
        self.assert_colours(f"draw {photo} rotated 90 shifted (32, 0) withpen pencircle scaled 9 withcolor red",
                            {(8, 8): RED, (8, 24): GREEN, (24, 8): BLUE, (34, 8): WHITE}, *ALL_FOUR)
        self.assert_colours(f"draw {photo} xscaled -.5 slanted .5 shifted (16, 0)",
                            {(16, 8): BLUE, (8, 8): BLACK, (24, 24): RED, (4, 24): WHITE}, *ALL_FOUR)
        self.assert_colours(f"draw {photo}; clip currentpicture to origin--(32,0)--(0,32)--cycle; draw {photo} yscaled 0",
                            {(4, 22): RED, (24, 24): WHITE, (8, 8): BLUE}, *ALL_FOUR)
        self.assert_colours(f"draw {photo} withtransparency (1, .5)", {(8, 24): (255, 128, 128)}, "pdf", "svg", "png")

    def test_transparent_pixels(self):
        self.quarters("PNG32:a.png", "-transparent", "red")
        self.assert_colours('fill unitsquare scaled 40 withcolor (1,1,0); draw externalfigure "a.png"',
                            {(8, 24): (255, 255, 0), (8, 8): BLUE}, *ALL_FOUR)

    def test_the_size_follows_the_resolution(self):
        for name in "a.png", "a.jpg":
            for options, size in [([], "32,32"), (["-units", "PixelsPerInch", "-density", "144x288"], "16,8"),
                                  (["-units", "PixelsPerCentimeter", "-density", "100"], "9.07087,9.07087")]:
                self.assertEqual(self.size(self.quarters(name, *options)), f">> (0,0)\n>> ({size})\n")
        jpeg = self.read(self.quarters("a.jpg"))
        place = struct.pack(">I", 8 + 2 + 24 + 4)
        self.write("a.jpg", with_exif(jpeg, (0x11A, 5, place), (0x11B, 5, place), tail=struct.pack(">II", 576, 2)))
        self.assertIn("(8,8)", self.size("a.jpg"))

    def test_a_photograph_stands_as_the_camera_was_held(self):
        jpeg = self.read(self.quarters("a.jpg", "-resize", "32x16!"))
        for orientation in range(1, 9):
            self.write("a.jpg", with_exif(jpeg, (0x112, 3, struct.pack(">HH", orientation, 0))))
            self.tool("convert", "a.jpg", "-auto-orient", "upright.png")
            self.assertEqual(self.size("a.jpg"), self.size("upright.png"))
            upright = self.view("png", 'draw externalfigure "upright.png"')
            self.assert_colours('draw externalfigure "a.jpg"', {at: upright.at(*at) for at in [(3, 3), (3, 13), (13, 3)]},
                                "png", "pdf")

    def test_a_jpeg_is_embedded_as_it_is_and_once(self):
        jpeg = self.read(self.quarters("a.jpg"))
        self.write("a.mp", 'input extras; beginfig(1); for i = 0, 40: draw externalfigure "a.jpg" shifted (i, 0); endfor endfig;')
        self.bezpost("a")
        self.tool("qpdf", "--check", "a-1.pdf")
        self.assertEqual(self.read("a-1.pdf").count(jpeg), 1)
        self.bezpost("-f", "svg", "a")
        self.assertEqual(re.findall(rb'image/jpeg;base64,([^"]*)', self.read("a-1.svg")), [base64.b64encode(jpeg)])

    def test_broken_and_huge_files(self):
        png, jpeg = self.read(self.quarters("a.png")), self.read(self.quarters("a.jpg"))
        header = png_chunk(b"IHDR", struct.pack(">IIBBBBB", 30000, 8000, 8, 2, 0, 0, 0))
        for content, flags, cause in [
                (b"", [], "neither a PNG nor a JPEG"), (b"GIF89a", [], "neither"), (png[:-30], [], "damaged"),
                (png.replace(b"IDAT", b"IDAT!"), [], "damaged"), (jpeg[:-20], [], "damaged"), (jpeg[:30], [], "damaged"),
                (png[:8] + header + png_chunk(b"IDAT", b"x"), ["--max-memory=100"], "30000 by 8000 pixels.*\n.*\n.*\n.*max-memory"),
                (png, ["--max-pixels=1000"], "limit is 1000"), (jpeg, ["--max-pixels=1000"], "limit is 1000")]:
            with self.subTest(content[:12], cause=cause):
                self.assertRegex(self.complaint(self.write("bad", content), *flags), "cannot use the image `bad`: .*" + cause)
        self.assertIn("cannot find the image `absent.png`", self.complaint("absent.png"))
        self.assertIn("needs `input extras;`", self.bezpost("-e", 'draw externalfigure "a.png";', status=1).stderr)

    @unittest.skipIf(SANITIZED, "the sanitizer reserves much memory of its own")
    def test_a_chunk_that_claims_to_be_huge_takes_no_memory(self):
        png = self.read(self.quarters("a.png"))
        self.write("bad.png", png[:33] + struct.pack(">I", 0x7F000000) + b"tEXt" + png[33:])
        with subprocess.Popen([PROGRAM, "-e", 'input extras; show externalfigure "bad.png"'], cwd=self.folder,
                              env=self.environment, stderr=subprocess.PIPE) as process:
            self.assertIn(b"it ends too soon", process.stderr.read())
            self.assertLess(os.wait4(process.pid, 0)[2].ru_maxrss, 200_000)

    def test_it_is_an_input_like_any_other(self):
        self.quarters("../far.png")
        self.assertIn("`-restricted` forbids", self.complaint("../far.png", "-restricted"))
        self.bezpost("-recorder", "a")
        self.assertIn(b"INPUT ../far.png\n", self.read("a.fls"))
        session = Session(self, "--watch", self.write("b.mp", 'input extras; show urcorner externalfigure "b.png";'))
        for size in 8, 12:
            session.expect("watching")
            os.rename(self.folder / self.quarters("new.png", "-resize", str(size)), self.folder / "b.png")
            session.expect(f">> ({size},{size})")

    def test_eps_for_tex_gets_a_warning(self):
        self.write("a.mp", f'input extras; beginfig(1); draw externalfigure "{self.quarters("a.png")}"; endfig; end')
        self.assertIn("pdfLaTeX and mptopdf cannot read an image", self.bezpost("--mpost", "a").stdout)
        self.assertNotIn("warning", self.bezpost("-f", "eps", "a").stderr)
