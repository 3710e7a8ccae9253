"""The MetaPost files of Debian's texlive-metapost-doc, and how to run one."""

import gzip
import re
from pathlib import Path

HERE = Path(__file__).resolve().parent
DOCUMENTATION = Path("/usr/share/doc/texlive-doc")
NEEDED_SIBLINGS = {".mp", ".d", ".dat", ".txt", ".tex", ".mcf"}


def rows_of(table: str) -> list[list[str]]:
    lines = (HERE / table).read_text().splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def real_files() -> list[Path]:
    return [DOCUMENTATION / name for name, in rows_of("real-files.txt")]


def name_of(file: Path) -> str:
    return file.name.removesuffix(".gz")


def bytes_of(file: Path) -> bytes:
    return gzip.decompress(file.read_bytes()) if file.suffix == ".gz" else file.read_bytes()


def copy_with_siblings(source: Path, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for file in source.parent.iterdir():
        if file.is_file() and Path(name_of(file)).suffix in NEEDED_SIBLINGS:
            (folder / name_of(file)).write_bytes(bytes_of(file))


def flags_for(source: Path) -> list[str]:
    uses_latex = re.search(rb"(?m)^[^%\n]*\\documentclass", bytes_of(source))
    return ["-interaction=nonstopmode", *(["-tex=latex"] if uses_latex else [])]
