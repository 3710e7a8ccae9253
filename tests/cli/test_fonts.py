"""A string or a label shows the letters that it asks for."""

import shutil
import unicodedata

from tex_case import TexCase, figure, latex, needs_tex


@needs_tex
class TexFonts(TexCase):
    def fonts(self):
        return [row.split()[0].split("+")[-1] for row in self.tool("pdffonts", "a-1.pdf").splitlines()[2:]]

    def test_a_stand_in_follows_the_encoding_and_the_shape(self):
        no_outlines = "".join(f'fontmapline "-{name}";' for name in ["ecrm1000", "ecbx1000", "tcrm1000"])
        label = r"btex ``Stra\ss e'' -- c\oe ur, \L\'od\'z \textbf{office} 5\texteuro{} 9\textdegree etex"
        self.assertEqual(self.words(no_outlines + latex(r"\usepackage[T1]{fontenc}") + figure(label)),
                         "“Straße” – cœur, Łódź office 5€ 9°")
        self.assertIn("LMRoman10-Bold", self.fonts())

    def test_ligatures_can_be_searched_for(self):
        for preamble in ["", latex(r"\usepackage{times}"), latex(r"\usepackage[T1]{fontenc}\usepackage{lmodern}")]:
            self.assertEqual(self.words(preamble + figure("btex fine fluffy office waffle etex")),
                             "fine fluffy office waffle")

    def test_an_accent_keeps_the_typeface(self):
        for font in ["ptmr8r", "phvbo8r", "ptmr7t", "pplri8r", "cmdunh10"]:
            self.words(figure(f'"Gruse" infont "{font}"'))
            plain = self.fonts()
            words = self.words(figure(f'"Grüße" infont "{font}"', f'"Ça e\u0301" infont "{font}"'))
            self.assertEqual(unicodedata.normalize("NFC", words).replace(" ", ""), "GrüßeÇaé")
            self.assertEqual(set(self.fonts()), set(plain))

    def test_only_what_a_font_lacks_is_borrowed(self):
        self.assertEqual(self.words(figure('"a⨁b" infont "ptmr8r"')).replace(" ", ""), "a⨁b")
        self.assertEqual(sorted(name[:5] for name in self.fonts()), ["Latin", "Nimbu"])

    def test_a_virtual_font_keeps_its_mapping(self):
        for text, font, expected in [('"of" & char 12 & "ce"', "ptmr7t", "office"), ("char 25", "ptmr7t", "ß"),
                                     ("char 255 & char 21", "ptmr8t", "ß–"), ('"Ab"', "ptmrc7t", "AB"),
                                     ('"Été"', "ptmrc8t", "ÉTÉ")]:
            self.assertEqual(self.words(figure(f'({text}) infont "{font}"')).replace(" ", ""), expected)
        self.bezpost("-f", "eps", "-e", "prologues := 3;" + figure('char 25 infont "ptmr7t"'))
        self.assertNotIn(rb"(\031)", self.read("mpout-1.eps"))

    def test_signs_that_cmr10_lacks_get_one_warning_with_a_cure(self):
        labels = figure('"a<b" infont defaultfont', '"x_1>{|}" infont defaultfont')
        self.words(labels)
        self.assertEqual(self.said.count("warning:"), 1)
        cure = self.said.split("as after `")[1].split("`")[0]
        self.assertEqual(self.words(cure + labels), "a<b x_1>{|}")
        self.assertEqual(self.said, "")
        self.assertEqual((self.words(figure('"a<b_" infont "cmtt10"')), self.said), ("a<b_", ""))

    def test_an_installed_type_1_family(self):
        (self.folder / "fonts").mkdir()
        for name in ["bchb8a.pfb", "bchr8a.pfb", "bchri8a.pfb"]:
            shutil.copy(self.tool("kpsewhich", name).strip(), self.folder / "fonts")
        self.write("fonts.conf", f"<fontconfig><dir>{self.folder}/fonts</dir>"
                                 f"<cachedir>{self.outside}/fc</cachedir></fontconfig>")
        for name, expected in [("Bitstream Charter", "CharterBT-Roman"), ("CharterBT-Bold", "CharterBT-Bold")]:
            self.assertEqual(self.words(figure(f'"a<é" infont "{name}"'),
                                        FONTCONFIG_FILE=str(self.folder / "fonts.conf")), "a<é")
            self.assertEqual(set(self.fonts()), {expected})
