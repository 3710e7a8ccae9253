"""The examples run, and what the README and the manual show is true."""

import re
import shlex
import textwrap

from harness import PROJECT, Case

PAGES = [*sorted(PROJECT.glob("*.md")), *sorted((PROJECT / "docs").glob("*.md"))]


def blocks(language):
    found = [(page.name, textwrap.dedent(block)) for page in PAGES
             for block in re.findall(rf"(?ms)^ *```{language}\n(.*?)^ *```", page.read_text())]
    assert found, language
    return found


def without_measurements(text):
    """A row of the --compare table keeps its name and its count of calls."""
    return re.sub(r"(?m)^(\w+ +\d+) .*x$", r"\1", text)


class Manual(Case):
    def test_examples_run_with_and_without_tex(self):
        for example in (PROJECT / "examples").rglob("*.mp"):
            for flags in [[], ["-tex=builtin"]]:
                with self.subTest(example.name):
                    self.assertRegex(self.bezpost(*flags, str(example)).stderr, r"^wrote .*\.pdf\n$")

    def test_scripts_run(self):
        for page, script in blocks("metapost"):
            with self.subTest(page, script=script):
                self.bezpost(self.write("snippet.mp", script))

    def test_commands_print_what_is_shown(self):
        (self.folder / "examples").symlink_to(PROJECT / "examples")
        for page, block in blocks("console"):
            for command, shown in re.findall(r"(?ms)^\$ bezpost (.*?)\n(.*?)(?=^\$ |\Z)", block):
                with self.subTest(page, command=command):
                    done = self.bezpost(*shlex.split(command), status=int("error:" in shown))
                    said = done.stdout + (done.stderr if "error:" in shown else "")
                    self.assertEqual(without_measurements(said), without_measurements(shown))

    def test_cpp_is_quoted_from_code_that_is_built(self):
        sources = [*PROJECT.glob("examples/**/*.cpp"), *PROJECT.glob("interpreter/**/*.cpp")]
        code = "".join("".join(path.read_text().split()) for path in sources)
        for page, block in blocks("cpp"):
            with self.subTest(page):
                self.assertTrue("".join(block.split()) in code, block)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([^)#:]+)[)#]", re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text())):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
