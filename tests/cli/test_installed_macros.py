import shutil
import unittest

from harness import Case

TICKS = """input graph; picture p;
    p := begingraph(100, 100); setrange(-20, 1800, 20, 1980);
      for tick = auto.x: show tick; endfor
      for tick = auto.y: show tick; endfor
    endgraph; end"""


@unittest.skipUnless(shutil.which("mpost"), "needs TeX and mpost")
class InstalledMacros(Case):
    def shown(self, script, *flags):
        return self.bezpost(*flags, self.write("a.mp", script)).stdout.replace(">>", "").split()

    def test_a_graph_keeps_its_signs_and_ticks(self):
        self.assertEqual(self.shown(TICKS), '-20 -10 "0e-2" 10 20 1800 1850 1900 1950'.split())

    def test_arithmetic_on_strings(self):
        script = """input sarith;
            show "2" Ssub "5", "-2" Smul 4, "1e30" Sdiv "-4e10", Sabs -3, 3 Sadd -3, "-3" Sleq "-2",
              Scvnum "1e-2", Meform(Mlog_str "1e20");"""
        self.assertEqual(self.shown(script), ['"-3000e-3"', '"-8000e-3"', '"-2500e16"', '"3000e-3"',
                                              '"0"', "true", "0.01", "(1000,17)"])

    def test_with_mposts_doubles_the_sign_is_lost_as_in_mpost(self):
        script = "input sarith; show round Mexp Mlog -5;"
        self.assertEqual(self.shown(script), ["-5"])
        self.assertEqual(self.shown(script, "-numbersystem=double"), ["5"])

    def test_an_empty_circle_among_joined_boxes(self):
        script = """input boxes; circmargin := 5pt; boxjoin(a.n = b.s - (0, .3in));
            circleit.A("in"); circleit.B("1"); circleit.C("2"); boxjoin();
            circleit.D(""); D.c = C.c; drawunboxed(B, C, A, D); show D.dx/pt;"""
        self.assertEqual(self.shown(script), ["5"])
