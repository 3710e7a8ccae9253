"""Limits and signals hold wherever a run happens to be, and leave nothing half done."""

import signal
import subprocess
import time

from harness import PATIENCE, PROGRAM, SQUARE, Case, Session

SLOW_FIGURE = """beginfig(1); for i = 1 upto 4000:
  draw (0,i/99)..(1000,50+i/99)..(2000,0) dashed evenly scaled .003 withpen pencircle scaled 2;
endfor endfig;"""
AS_LARGE_PNG = "-f", "png", "--dpi", "300"


class Guards(Case):
    def test_the_time_limit_stops_drawing(self):
        self.write("a.mp", SLOW_FIGURE)
        said = self.bezpost("--time-limit=1", *AS_LARGE_PNG, "a", status=1).stderr
        self.assertIn("time limit", said)
        self.assertEqual(self.files(), ["a.mp"])

    def test_it_does_so_under_watch_and_at_the_prompt(self):
        session = Session(self, "--watch", "--time-limit=1", *AS_LARGE_PNG, self.write("a.mp", SLOW_FIGURE))
        session.expect("time limit")
        session.expect("watching")
        session = Session(self, "--time-limit=1", *AS_LARGE_PNG)
        session.send("input a\n")
        session.expect("time limit")
        session.expect("> ")
        session.send("show 6*7\n")
        session.expect(">> 42")
        self.assertEqual(self.files(), ["a.mp"])

    def test_a_signal_stops_drawing_and_the_program_dies_by_it(self):
        self.write("a.mp", SLOW_FIGURE)
        for number, flags in (signal.SIGINT, []), (signal.SIGTERM, []), (signal.SIGINT, ["--watch"]):
            with self.subTest(number), subprocess.Popen(
                    [PROGRAM, *flags, *AS_LARGE_PNG, "a"], cwd=self.folder, env=self.environment,
                    stderr=subprocess.DEVNULL) as process:
                while len(self.files()) < 2 and process.poll() is None:  # Until it is writing.
                    time.sleep(0.01)
                process.send_signal(number)
                self.assertEqual(process.wait(PATIENCE), -number)
                self.assertEqual(self.files(), ["a.mp"])

    def test_a_figure_that_an_error_left_empty_does_not_replace_a_good_one(self):
        for flags, name in ([], "a-1.pdf"), (["--pages"], "a.pdf"), (["--mpost"], "a.1"):
            with self.subTest(name):
                self.bezpost(*flags, self.write("a.mp", SQUARE + "end"))
                good = self.read(name)
                self.write("a.mp", "beginfig(1); drwa unitsquare; endfig; end")
                done = self.bezpost(*flags, "a", status=3 if "--mpost" in flags else 1)
                self.assertIn("stays as it was", done.stdout + done.stderr)
                self.assertEqual(self.read(name), good)
                self.bezpost(*flags, self.write("a.mp", "beginfig(1); endfig; end"))
                self.assertNotEqual(self.read(name), good)

    def test_the_prompt_answers_help(self):
        session = Session(self)
        session.expect("> ")
        session.send("help\n")
        session.expect("beginfig")
