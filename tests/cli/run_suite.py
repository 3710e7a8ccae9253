"""run_suite.py SUITE.py [NOTES]: runs one file of tests, and does not hide what it skips.

The status is 77, which CTest shows as skipped, if no test ran. The reasons for any skips are left
in the file NOTES, from which `./dev test` prints them.
"""

import sys
import unittest
from pathlib import Path

SKIPPED = 77


def main(suite: Path, notes: Path | None = None) -> int:
    tests = unittest.defaultTestLoader.discover(str(suite.parent), suite.name)
    result = unittest.TextTestRunner().run(tests)
    if notes:
        notes.parent.mkdir(exist_ok=True)
        notes.write_text("".join(f"skipped {test.id()}: {why}\n" for test, why in result.skipped))
    if not result.wasSuccessful():
        return 1
    return SKIPPED if len(result.skipped) >= result.testsRun else 0


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
