#!/usr/bin/env python3
"""Time bezpost beside `mpost -numbersystem=double`, turn about, and measure how it scales.

A ratio is of processor time for the whole process, as the median of the runs. Both programs write
EPS unless a row says otherwise, and a script's "result" line must agree.
"""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
MACROS = [HERE.parents[1] / "macros" / name for name in ("area.mp", "winding.mp")]
FLAGS = ["-numbersystem=double", "-interaction=nonstopmode"]
EPS = ["-s", 'outputformat="eps"']
QUADRATIC_IN_MPOST = "long-data"  # shown, but its ratio would swamp the mean

# Each takes the size as n.
GROWTH = {
    "arrays": (100_000, "for i = 1 upto n: a[i] := i; endfor"),
    "path literal": (30_000, "path p; p = origin for i = 1 upto n: .. (i, i mod 2) endfor;"),
    "p := p -- z": (100_000, "path p; p := origin; for i = 1 upto n: p := p -- (i, 0); endfor"),
    "addto": (50_000, "for i = 1 upto n: draw (i, 0) -- (i, 1); endfor"),
    "equations": (50_000, "for i = 1 upto n: x[i] = x[i + 1] + 1; endfor x1 = 0; show x[n];"),
    "figures": (200, "for i = 1 upto n: beginfig(i); draw fullcircle; endfig; endfor"),
    "keeping nothing": (100_000, 'for i = 1 upto n: begingroup save x, y; z = (i, 1); '
                                 'scantokens ("a := " & decimal i); endgroup; endfor'),
}


class Run(NamedTuple):
    seconds: float
    megabytes: float
    results: list[str]


def run(command: list[str], folder: Path) -> Run:
    with tempfile.TemporaryFile() as said:
        process = subprocess.Popen(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=said,
                                   stderr=said)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
        said.seek(0)
        output = said.read().decode(errors="replace")
    if status != 0:
        sys.exit(f"{' '.join(command)} failed:\n{output[-1000:]}")
    return Run(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024,
               re.findall(r"result (-?[\d.]+)", output))


def race(name: str, ours: list[str], script: str, folder: Path, runs: int) -> float:
    pairs = [(run(["mpost", *FLAGS, *EPS, script], folder), run([*ours, *FLAGS, script], folder))
             for _ in range(runs)]
    theirs, mine = pairs[0]
    if theirs.results != mine.results:
        sys.exit(f"{name}: the result is {mine.results}, but mpost's is {theirs.results}")
    ratio = statistics.median(a.seconds / b.seconds for a, b in pairs)
    times = [1000 * statistics.median(pair[side].seconds for pair in pairs) for side in (0, 1)]
    print(f"{name:26}{times[0]:9.0f}{times[1]:9.1f}{ratio:8.1f}{theirs.megabytes:10.0f}"
          f"{mine.megabytes:9.0f}", flush=True)
    return ratio


def compare_number_systems(program: str, scripts: list[Path], folder: Path, runs: int) -> None:
    print(f"\n{'time over that of doubles':26}{'default':>9}{'scaled':>9}")
    for script in scripts:
        systems: list[list[str]] = [["-numbersystem=double"], [], ["-numbersystem=scaled"]]
        rounds = [[run([program, *EPS, *flags, script.name], folder).seconds for flags in systems]
                  for _ in range(runs)]
        doubles, default, scaled = (min(row[side] for row in rounds) for side in range(3))
        print(f"{script.stem:26}{default / doubles:9.2f}{scaled / doubles:9.2f}", flush=True)


def measure_growth(program: str, folder: Path, runs: int) -> None:
    print(f"\n{'ten times the work':26}{'ms':>9}{'then ms':>9}{'factor':>8}{'MB':>10}{'then MB':>9}")
    for name, (size, code) in GROWTH.items():
        small, large = (min(run([program, *EPS, "-e", f"n := {n}; {code}"], folder)
                            for _ in range(runs)) for n in (size, 10 * size))
        print(f"{name:26}{1000 * small.seconds:9.1f}{1000 * large.seconds:9.1f}"
              f"{large.seconds / small.seconds:8.1f}{small.megabytes:10.0f}{large.megabytes:9.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    args = parser.parse_args()
    # Taking turns, the two could each keep to one core, and cores can differ in speed.
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    program = str(args.program.resolve())
    scripts = sorted((HERE / "scripts").glob("*.mp"))

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for source in [*MACROS, *scripts]:
            shutil.copyfile(source, folder / source.name)
        print(f"{'script':26}{'mpost ms':>9}{'ours ms':>9}{'ratio':>8}{'mpost MB':>10}{'ours MB':>9}")
        ratios = {script.stem: race(script.stem, [program, *EPS], script.name, folder, args.runs)
                  for script in scripts}
        del ratios[QUADRATIC_IN_MPOST]
        print(f"{'geometric mean':44}{statistics.geometric_mean(ratios.values()):8.1f}\n")

        race("paper-winding, --native", [program, "--native"], "paper-winding", folder, args.runs)
        race("drawing, to PDF", [program], "drawing", folder, args.runs)
        (folder / "line.mp").write_text("beginfig(1); draw fullcircle scaled 50; endfig; end")
        race("one line, to PDF", [program], "line", folder, 10 * args.runs)
        compare_number_systems(program, scripts, folder, args.runs)
        measure_growth(program, folder, args.runs)


if __name__ == "__main__":
    main()
