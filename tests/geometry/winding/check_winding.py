#!/usr/bin/env python3
"""Check bezpost's windingnumber and signedarea against exact answers.

Each line of cases.jsonl holds a closed cubic spline, its area, and points with their winding
numbers (counterclockwise is positive), all computed in rational arithmetic by exact_winding.py.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import TypedDict

import exact_winding

AREA_TOLERANCE = 1e-12  # of the square of the path's size


class Case(TypedDict):
    name: str
    path: list[float]
    area: float
    points: list[tuple[float, float, int]]


def script(cases: list[Case]) -> str:
    lines = ["input geometry; warningcheck := 0; path p;"]
    for case in cases:
        numbers = case["path"]
        z = [f"({x!r},{y!r})" for x, y in zip(numbers[::2], numbers[1::2])]
        lines.append("p :=")
        lines += [f"{z[i]}..controls {z[i + 1]} and {z[i + 2]}.." for i in range(0, len(z) - 1, 3)]
        lines.append('cycle; write decimal signedarea(p) to "answers.txt";')
        lines += [
            f'write decimal windingnumber(({x!r},{y!r}), p) to "answers.txt";'
            for x, y, _ in case["points"]
        ]
    return "\n".join([*lines, "end"])


def program_answers(program: Path, cases: list[Case]) -> list[float | None]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "cases.mp").write_text(script(cases))
        subprocess.run(
            [program.resolve(), "-numbersystem=double", "-interaction=nonstopmode", "cases.mp"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            check=True,
        )
        return [float(word) for word in Path(folder, "answers.txt").read_text().split()]


def oracle_answers(cases: list[Case]) -> list[float | None]:
    answers: list[float | None] = []
    for case in cases:
        answers.append(float(exact_winding.signed_area(case["path"])))
        answers += [exact_winding.winding(case["path"], x, y) for x, y, _ in case["points"]]
    return answers


def report(cases: list[Case], answers: list[float | None]) -> bool:
    """Print what is wrong, and tell whether all is right."""
    answer = iter(answers)
    wrong_areas = wrong_windings = 0
    for case in cases:
        xs, ys = case["path"][::2], case["path"][1::2]
        size = max(max(xs) - min(xs), max(ys) - min(ys))
        area = next(answer, None)
        if area is None or not abs(area - case["area"]) <= AREA_TOLERANCE * size**2:
            print(f"{case['name']}: wrong area")
            wrong_areas += 1
        if wrong := sum(next(answer, None) != exact for _, _, exact in case["points"]):
            print(f"{case['name']}: {wrong} wrong winding numbers")
            wrong_windings += wrong
    points = sum(len(case["points"]) for case in cases)
    print(
        f"wrong: {wrong_windings} of {points} winding numbers, {wrong_areas} of {len(cases)} areas"
    )
    return wrong_windings == wrong_areas == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    subject = parser.add_mutually_exclusive_group(required=True)
    subject.add_argument("program", nargs="?", type=Path, help="the bezpost to check")
    subject.add_argument("--oracle", action="store_true", help="check the recorded answers instead")
    arguments = parser.parse_args()
    lines = Path(__file__).with_name("cases.jsonl").read_text().splitlines()
    cases: list[Case] = [json.loads(line) for line in lines]
    if arguments.oracle:
        return int(not report(cases, oracle_answers(cases)))
    return int(not report(cases, program_answers(arguments.program, cases)))


if __name__ == "__main__":
    sys.exit(main())
