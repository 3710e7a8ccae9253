"""Limits and signals hold wherever a run happens to be, and leave nothing half done."""

import os
import signal
import subprocess
import time
import unittest

from harness import PATIENCE, PROGRAM, SANITIZED, SQUARE, Case, Session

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

    def test_the_time_limit_stops_a_wait_for_input(self):
        self.write("asks.mp", "string s; forever: s := readstring; endfor")
        self.write("endless.mp", "show 1;")
        for arguments in ["-"], [], ["asks"], ["--mpost", "endless"], ["--mpost"]:
            with self.subTest(arguments):
                silent, writer = os.pipe()
                os.write(writer, b"half a li")
                done = subprocess.run([PROGRAM, "--time-limit=.2", *arguments], cwd=self.folder, stdin=silent,
                                      env=self.environment, capture_output=True, text=True, timeout=PATIENCE)
                os.close(silent)
                os.close(writer)
                self.assertIn(done.returncode, (1, 3))
                self.assertIn("time limit of 0.2 s", done.stdout + done.stderr)
                self.assertNotIn("one long operation", done.stderr)

    @unittest.skipIf(SANITIZED, "the sanitizer holds on to freed memory")
    def test_the_memory_limit_holds_while_a_figure_is_written(self):
        self.write("many.mp", """path p; p = origin for i = 1 upto 300: .. (i, 100 sind 77i) endfor .. cycle;
            beginfig(1); for j = 1 upto 3000: fill p; endfor endfig;""")
        self.write("long.mp", """beginfig(1); draw origin for i = 1 upto 100000: .. (i/99, sind 77i) endfor; endfig;""")
        for limit, arguments in (2, ["many"]), (2, ["--pages", "many"]), (24, ["long"]), (24, ["-f", "svg", "long"]):
            with self.subTest(arguments):
                self.bezpost(f"--max-memory={limit}", "-f", "eps", "-o", "../eps", arguments[-1])
                said = self.bezpost(f"--max-memory={limit}", *arguments, status=1).stderr
                self.assertIn(f"out of memory (the limit is {limit} MB)", said)
                self.assertEqual(self.files(), ["long.mp", "many.mp"])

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
