"""An outside project builds against bezpost."""

import shutil
from pathlib import Path

from harness import PROGRAM, PROJECT, SQUARE, Case


class Packages(Case):
    def build_examples(self, *options):
        self.tool("cmake", "-G", "Ninja", "-S", str(PROJECT / "examples" / "embedding"), "-B",
                  "outside", *options)
        self.tool("cmake", "--build", "outside", "-j", "2")
        self.assertIn("winding number 1", self.tool("outside/measure"))

    def test_installed(self):
        self.tool("cmake", "--install", str(Path(PROGRAM).parent), "--prefix", "prefix")
        self.tool("prefix/bin/bezpost", "-e", SQUARE)
        self.assertIn("prefix/share/man/man1/bezpost.1", self.files())
        self.write("a.mp", SQUARE + "end")
        for name in "mpost", "r-mpost":
            self.assertIn("1 output file written: a.1", self.tool(f"prefix/libexec/bezpost/{name}", "a"))
        self.assertNotIn("prefix/bin/mpost", self.files())
        self.build_examples(f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        self.assertIn("<svg", self.tool("outside/render"))

    def test_completion(self):
        self.write("figure.mp", "")
        self.write("figure.pdf", "")
        script = PROJECT / "interpreter" / "cmake" / "packaging" / "completion.bash"
        for words, offered in [("--mp", "--mpost"), ("-f s", "svg"), ("-tex = b", "builtin"),
                               ("fig", "figure.mp")]:
            self.assertEqual(self.tool("bash", "-c", f"""source '{script}'; COMP_WORDS=(bezpost {words})
                COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); _bezpost '{PROGRAM}'; echo "${{COMPREPLY[@]}}" """),
                offered + "\n")

    def test_geometry_is_fetched_without_boost_or_cairo(self):
        shutil.copytree(PROJECT / "builtins", self.folder / "origin" / "builtins")
        shutil.copy(PROJECT / "CMakeLists.txt", self.folder / "origin")
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@example.org"]
        self.tool(*git, "init", "-b", "main")
        self.tool(*git, "add", ".")
        self.tool(*git, "commit", "-m", "Snapshot")
        self.build_examples(f"-DBEZPOST_GIT_URL=file://{self.folder}/origin",
                            "-DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON",
                            "-DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON")
