"""What the tests of TeX's labels and fonts share."""

import shutil
import unittest

from harness import Case

needs_tex = unittest.skipUnless(shutil.which("mpost") and shutil.which("latex"),
                                "needs TeX and mpost")


def figure(*labels: str) -> str:
    """Each label lies below the one before it."""
    draws = (f"draw ({label}) shifted (0, {-20 * i});\n" for i, label in enumerate(labels))
    return "beginfig(1);\n" + "".join(draws) + "endfig;\n"


def latex(packages: str = "", document_class: str = "article") -> str:
    return rf"verbatimtex \documentclass{{{document_class}}}{packages}\begin{{document}} etex "


class TexCase(Case):
    def setUp(self) -> None:
        super().setUp()
        self.environment.pop("MPTEXPRE", None)
        self.environment["HOME"] = str(self.outside / "home")

    def words(self, script: str | bytes, *flags: str, **variables: str) -> str:
        """The text of the script's first figure. What the run said is left in `said`."""
        self.said = self.bezpost("--quiet", *flags, self.write("a.mp", script), status=0, stdin="",
                                 limit=None, **variables).stderr
        return " ".join(self.tool("pdftotext", "a-1.pdf", "-").split())

    def spy(self, program: str) -> str:
        """A -tex flag whose runs are counted by `tex_runs`."""
        path = self.outside / "spy"
        path.write_text(f'#!/bin/sh\necho "$*" >>{self.outside}/runs\nexec {program} "$@"\n')
        path.chmod(0o755)
        return f"-tex={path}"

    def tex_runs(self) -> int:
        """Since the last call."""
        runs = self.outside / "runs"
        count = runs.read_text().count("\n") if runs.exists() else 0
        runs.unlink(missing_ok=True)
        return count
