#!/usr/bin/env python3
"""Time bezpost beside mpost on real files, as people run the two: with no flag for the numbers.

mpost writes EPS. A ratio is mpost's time on the clock over bezpost's, each the best of three runs,
taken turn about. So labels are already set on both sides, unless a row says that it is cold.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from real_files import HERE, copy_with_siblings, flags_for, name_of, real_files


def seconds(command: list[str], folder: Path, cold: bool) -> float:
    """Infinite if the run fails."""
    if cold:
        shutil.rmtree(folder / "cache", ignore_errors=True)
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, env={**os.environ, "XDG_CACHE_HOME": str(folder / "cache")},
                          stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return float("inf") if done.returncode else time.perf_counter() - start


def race(commands: list[list[str]], source: Path, cold: bool = False) -> list[float]:
    with tempfile.TemporaryDirectory() as top:
        folders = [Path(top, str(side)) for side in range(len(commands))]
        for folder in folders:
            copy_with_siblings(source, folder)
        arguments = [*flags_for(source), f"\\randomseed := 1; input {name_of(source)}; end"]
        rounds = [[seconds(command + arguments, folder, cold) for command, folder in zip(commands, folders)]
                  for _ in range(3)]
    return [min(row[side] for row in rounds) for side in range(len(commands))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--every", type=int, default=3, help="take every Nth file")
    parser.add_argument("--start", type=int, default=0, help="beginning with this one")
    args = parser.parse_args()
    program = str(args.program.resolve())

    formats = ["pdf", "eps"]
    commands = [["mpost"], *([program, "-f", name] for name in formats)]
    times = {str(file): race(commands, file) for file in real_files()[args.start::args.every]}
    for name in [name for name, row in times.items() if max(row) == float("inf")]:
        print(f"{name} fails in one of the two, and is not counted")
        del times[name]
    for side, format_name in enumerate(formats, 1):
        ratios = sorted((row[0] / row[side], Path(name).name) for name, row in times.items())
        mean = statistics.geometric_mean(ratio for ratio, _ in ratios)
        slowest = ", ".join(f"{name} {ratio:.2f}" for ratio, name in ratios[:3])
        print(f"{len(ratios)} real files to {format_name}: geometric mean {mean:.2f}; lowest {slowest}")

    print(f"\n{'script':32}{'mpost ms':>9}{'ours ms':>9}{'ratio':>8}")
    rows: list[tuple[str, list[str], bool]] = [
        ("overlapping-fills", ["-f", "pdf"], False), ("overlapping-fills", ["-f", "svg"], False),
        ("large-png", [], False), ("dynamic-labels", [], True)]
    for name, flags, cold in rows:
        theirs, ours = race([["mpost"], [program, *flags]], HERE.parent / "bench" / "output" / f"{name}.mp", cold)
        label = " ".join([name, *flags, "(cold)" if cold else ""])
        print(f"{label:32}{1000 * theirs:9.0f}{1000 * ours:9.0f}{theirs / ours:8.1f}", flush=True)


if __name__ == "__main__":
    main()
