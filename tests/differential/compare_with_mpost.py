"""Run seeded random expressions in bezpost and in mpost, and compare every number."""

import argparse
import math
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from expressions import PRELUDE, Generator
from scaled_expressions import UNIT, ScaledGenerator

TOLERANCE = 1e-6
SKIPPED = 77


def run(program: str, numbers: str, script: str) -> list[list[float]]:
    """The numbers that each case of the script reports."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "cases.mp").write_text(script)
        result = subprocess.run(
            [program, f"-numbersystem={numbers}", "-interaction=nonstopmode", "cases.mp"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=300,
        )
        if result.returncode != 0:
            output = result.stdout + result.stderr
            sys.exit(f"{program} ended with status {result.returncode}:\n{output[:3000]}")
        cases = Path(folder, "values.txt").read_text().split("case ")[1:]
    values = [[float(word) for word in case.split()[1:]] for case in cases]
    if numbers == "scaled":  # Five decimals name one multiple of the unit.
        return [[round(value / UNIT) * UNIT for value in case] for case in values]
    return values


def difference(ours: list[float], theirs: list[float], tolerance: float) -> str | None:
    for i, (a, b) in enumerate(zip(ours, theirs)):
        if not math.isclose(a, b, rel_tol=0, abs_tol=tolerance):
            return f"number {i} is {a!r}, and {b!r} in mpost"
    if len(ours) != len(theirs) or not ours:
        return f"{len(ours)} numbers, and {len(theirs)} in mpost"
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bezpost", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--each", type=int, default=200, help="cases of each kind")
    parser.add_argument("--only", help="one kind of case, such as envelopes")
    parser.add_argument("--numbers", default="double", choices=["double", "scaled"])
    options = parser.parse_args()

    mpost = shutil.which("mpost")
    if mpost is None:
        print("Skipped: mpost is not installed.")
        return SKIPPED

    if options.numbers == "scaled":
        allowed = {k: units * UNIT for k, units in ScaledGenerator(options.seed).slack().items()}
    else:
        allowed = dict.fromkeys(Generator(options.seed).kinds(), TOLERANCE)
    kinds = [k for k in allowed if options.only in (None, k.__name__)]
    tolerances = {kind.__name__: allowed[kind] for kind in kinds}
    cases = [(kind.__name__, kind()) for kind in kinds for _ in range(options.each)]
    if not cases:
        parser.error("there are no such cases")
    lines = [f"start_case({i}); {text}" for i, (_, text) in enumerate(cases)]
    script = "\n".join([PRELUDE, *lines, "end\n"])
    ours, theirs = (run(p, options.numbers, script) for p in (str(options.bezpost.resolve()), mpost))

    failures: Counter[str] = Counter()
    for (kind, text), a, b in zip(cases, ours, theirs, strict=True):
        if problem := difference(a, b, tolerances[kind]):
            failures[kind] += 1
            if failures[kind] <= 3:
                print(f"{kind}: {problem}\n  {text}\n")
    for kind, count in failures.items():
        print(f"{kind}: {count} of {options.each} differ")
    agreeing, numbers = len(cases) - failures.total(), sum(map(len, theirs))
    print(f"Seed {options.seed}: {agreeing} of {len(cases)} cases agree ({numbers} numbers).")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
