#!/usr/bin/env python3
"""Time the Boolean operations beside Skia's, as WebAssembly.

Skia is npm's canvaskit-wasm, which is installed into BUILD/skia on the first run. The exit status
is 1 if one of our results has the wrong area.

Both sides read numbers: how often to run each job, a count of pairs, the two shapes of each pair,
and a last shape whose contours are to be united. A shape is a count of contours, and a contour is
a count of segments and their coordinates. For each operation on each pair, and then for that
union, they print the least time in seconds. Ours adds the area.
"""

import argparse
import random
import statistics
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "geometry" / "regions"))
from check_regions import CASES, OPERATIONS, TOLERANCE, read_cases

SKIA = "canvaskit-wasm@0.42.0"
RUNS = 5


def shape_text(contours: list[list[float]]) -> str:
    lines = (" ".join(map(repr, [len(numbers) // 6, *numbers])) for numbers in contours)
    return "\n".join([str(len(contours)), *lines])


def discs() -> list[list[float]]:
    """A thousand of radius 10, which cover two thirds of a square."""
    chance = random.Random(1)
    handle = 4 * (2**0.5 - 1) / 3
    quarter = [1 + handle * 1j, handle + 1j, 1j]
    circle = [1, *(z * 1j**turn for turn in range(4) for z in quarter)]
    centres = [complex(chance.uniform(0, 500), chance.uniform(0, 500)) for _ in range(1000)]
    rims = [[centre + 10 * z for z in circle] for centre in centres]
    return [[part for z in rim for part in (z.real, z.imag)] for rim in rims]


def table(command: list[str | Path], folder: Path, text: str) -> list[list[float]]:
    printed = subprocess.check_output(command, cwd=folder, input=text, text=True)
    return [[float(word) for word in line.split()] for line in printed.splitlines()]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder that holds regions_bench")
    parser.add_argument("--cases", type=Path, default=CASES)
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    if not (build / "skia" / "node_modules" / "canvaskit-wasm").exists():
        subprocess.run(["npm", "install", "--silent", "--prefix", build / "skia", SKIA], check=True)

    cases = read_cases(arguments.cases)
    shapes = [shape for case in cases for shape in (case["a"], case["b"])] + [discs()]
    text = "\n".join([f"{RUNS} {len(cases)}", *map(shape_text, shapes)])
    ours = table([build / "regions_bench"], build, text)
    skia = table(["node", HERE / "regions_bench.js"], build / "skia", text)

    print(f"{'':32}{'bezpost':>12}{'Skia':>12}{'ratio':>8}")
    for name, rows in [
        (f"median of {len(ours) - 1} operations", slice(-1)),
        ("union of 1,000 discs", slice(-1, None)),
    ]:
        we, they = (statistics.median(row[0] for row in side[rows]) * 1e6 for side in (ours, skia))
        print(f"{name:32}{we:9.1f} µs{they:9.1f} µs{they / we:8.1f}")

    expected = [(case["areas"][name], case["scale"]) for case in cases for name in OPERATIONS]
    wrong = sum(
        not abs(row[1] - area) <= TOLERANCE * scale**2 for row, (area, scale) in zip(ours, expected)
    )
    print(f"wrong areas of ours: {wrong}")
    return int(wrong > 0)


if __name__ == "__main__":
    sys.exit(main())
