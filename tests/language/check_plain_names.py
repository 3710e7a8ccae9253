#!/usr/bin/env python3
"""Checks that macros/plain.mp defines every name that TeX Live's plain.mp does, in the same way.

mpost loads each file and describes each name: a macro by its kind and parameters, a variable by its
type and value. What the macros do is for the scripts beside this file to check.
"""

import difflib
import re
import shutil
import subprocess
import sys
from pathlib import Path

from check_with_mpost import SKIPPED, run_mpost

MACROS = Path(__file__).resolve().parents[2] / "macros"
TOKEN = re.compile(r"[A-Za-z_]+|[<=>:|]+|[-+]+|[/*\\]+|[!?]+|[#&@$]+|\]\]+|\.\.+|[()]")
PRIMITIVE_SETTINGS = ["linecap", "linejoin", "miterlimit", "tracinglostchars", "warningcheck"]


def our_plain() -> str:
    return re.sub(r"^input (\S+);", lambda name: (MACROS / f"{name[1]}.mp").read_text(),
                  (MACROS / "plain.mp").read_text(), flags=re.MULTILINE)


def answers(plain: str, questions: list[str]) -> list[str]:
    script = "\n".join(["% flags: ini double", plain, 'message "loaded";', *questions])
    outcome = run_mpost("names", script)
    if outcome.errors:
        sys.exit("\n".join(outcome.errors))
    text = "\n".join(outcome.output).partition("loaded\n")[2]
    text = re.sub(r"->.*|(?<=def'd macro:)\n.*| at line \d+", "", text)
    # mpost lists suffixes in the order in which it first met them, which is of no consequence.
    return sorted(text.splitlines(), key=lambda line: line if re.match(r"\w+\.", line) else "")


def main() -> int:
    if shutil.which("mpost") is None or shutil.which("kpsewhich") is None:
        print("Skipped: TeX Live's MetaPost is not installed.")
        return SKIPPED
    found = subprocess.run(["kpsewhich", "plain.mp"], capture_output=True, text=True, check=True)
    stock = Path(found.stdout.strip()).read_text()
    code = re.sub(r'".*?"|%.*', "", stock)

    names = sorted(set(TOKEN.findall(code)))
    questions = [f"showtoken {name}; showvariable {name};" for name in names]
    internals = TOKEN.findall(" ".join(re.findall(r"newinternal([^;]*);", code)))
    # `showvariable` gives only the type of these.
    large = re.findall(r"^(\w+)=(?:path|pen|picture)$", "\n".join(answers(stock, questions)),
                       flags=re.MULTILINE)
    questions += [f'show "{name}", {name};' for name in internals + PRIMITIVE_SETTINGS + large]

    differences = list(difflib.unified_diff(
        answers(stock, questions), answers(our_plain(), questions), "TeX Live", "ours", lineterm=""))
    print(*differences, f"Compared {len(names)} names, with {len(internals)} internals and "
          f"{len(large)} paths, pens and pictures among them.", sep="\n")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
