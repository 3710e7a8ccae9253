"""`input` takes the file that mpost would, and kpathsea's variables count."""

import random
import shutil
import subprocess

from tex_case import TexCase, figure, needs_tex


class SearchCase(TexCase):
    def put(self, *names):
        """Each file says its own name."""
        for name in names:
            self.write(name, f'message "{name}";')

    def taken(self, name, *flags, script="main.mp", **variables):
        self.write(script, f"input {name}; end")
        said = self.bezpost(*flags, script, **variables).stdout.splitlines()
        return said[2] if "--mpost" in flags else "".join(said)


class Order(SearchCase):
    def test_the_path_is_followed_with_and_without_tex(self):
        self.put("m.mp", "a/sub/m.mp", "b/m.mp", "../home/lib/m.mp")
        for variables in {}, {"PATH": "/nowhere"}:
            for path, expected in [
                    ("a//:b:", "a/sub/m.mp"), ("a:b:", "b/m.mp"), (":b", "m.mp"), ("a::b", "m.mp"),
                    ("~/lib:", "../home/lib/m.mp"), ("$WHERE:", "b/m.mp"), ("{a,${WHERE}}:", "b/m.mp")]:
                with self.subTest(path, **variables):
                    self.assertEqual(self.taken("m", MPINPUTS=path, WHERE="b", **variables), expected)

    def test_names_are_expanded(self):
        self.put("../home/m.mp", "b/m.mp", "a$b.mp")
        for variables in {}, {"PATH": "/nowhere"}:
            self.assertEqual(self.taken("~/m", **variables), "../home/m.mp")
            self.assertEqual(self.taken("$WHERE/m", WHERE="b", **variables), "b/m.mp")
            self.assertEqual(self.taken("a$b", **variables), "a$b.mp")
        self.assertIn("../home/m.mp", self.bezpost("-e", 'message readfrom "~/m.mp"').stdout)

    def test_the_jobs_folder_comes_first_and_the_extension_before_any_folder(self):
        self.put("m.mp", "src/m.mp", "src/n", "lib/n.mp")
        self.assertEqual(self.taken("m", script="src/main.mp"), "src/m.mp")
        self.assertEqual(self.taken("m", "-jobname=x", script="src/main.mp"), "m.mp")
        self.assertEqual(self.taken("n", script="src/main.mp", MPINPUTS="lib:"), "lib/n.mp")

    def test_a_file_nearby_is_found_where_mpost_finds_none(self):
        self.put("m.mp", "sub/n.mp")
        self.write("sub/p.mp", "input n;")
        for flags in [], ["--mpost"]:
            self.assertEqual(self.taken("m", *flags, MPINPUTS="lib"), "m.mp")
            self.assertEqual(self.taken("sub/p", *flags), "sub/n.mp")

    def test_data_keeps_its_own_name(self):
        self.put("data", "data.mp", "other.mp")
        for variables in {}, {"MPINPUTS": ".:lib:"}:
            said = self.bezpost("-e", 'message readfrom "data"; message readfrom "other"', **variables).stdout
            self.assertEqual(said, 'message "data";\nmessage "other.mp";\n')

    def test_what_the_script_has_written_is_found(self):
        self.put("lib/m.mp")
        script = 'input m; write "show 1;" to "m.mp"; write EOF to "m.mp"; input m;'
        self.assertEqual(self.bezpost("-e", script, MPINPUTS=".:lib:").stdout, "lib/m.mp\n>> 1\n")


@needs_tex
class WithTex(SearchCase):
    def test_a_persons_module_comes_before_ours_and_a_distributions_after(self):
        self.put("dist/metapost/geometry.mp", "dist/metapost/extras.mp", "lib/deep/geometry.mp",
                 "../home/texmf/metapost/mine/extras.mp")
        distribution = {"TEXMFDIST": str(self.folder / "dist"), "TEXMF": "{$TEXMFHOME,$TEXMFDIST}"}
        self.assertEqual(self.taken("geometry; show Area(unitsquare)", **distribution), ">> -1")
        for path in "lib//:", ":lib//":
            self.assertEqual(self.taken("geometry", MPINPUTS=path, **distribution), "lib/deep/geometry.mp")
        self.assertEqual(self.taken("extras", **distribution), "../home/texmf/metapost/mine/extras.mp")
        self.assertEqual(self.taken("regions; show filledarea(unitsquare)", MPINPUTS="lib//:"), ">> 1")

    def test_only_as_mpost_does_the_distribution_come_before_a_file_beside_the_includer(self):
        self.put("sub/string.mp")
        self.write("sub/p.mp", 'input string; message "after";')
        self.assertEqual(self.taken("sub/p"), "sub/string.mpafter")
        self.assertEqual(self.taken("sub/p", "--mpost"), "after")

    def test_the_variables_of_texmf_cnf(self):
        self.put("m.mp", "lib/m.mp", "other/m.mp", ".hidden.mp")
        self.write("pre.tex", r"\documentclass{article}\begin{document}")
        self.write("cnf/texmf.cnf", "MPINPUTS.other = other\nMPINPUTS = lib;.\nTEX = tex\nopenin_any = r\n")
        configured = {"TEXMFCNF": f"{self.folder}/cnf:"}
        self.assertEqual(self.taken("m", **configured), "lib/m.mp")
        self.assertEqual(self.taken("m", "-progname=other", **configured), "other/m.mp")
        self.assertIn("openin_any = r", self.bezpost("--mpost", r"\input .hidden; end", status=3, **configured).stdout)
        self.assertEqual(self.words(figure(r"btex \ifx\eTeXversion\undefined Knuth\fi etex"), **configured), "Knuth")
        self.write("cnf/texmf.cnf", "TEX.mpost = latex\nMPTEXPRE = pre.tex\n")
        self.assertEqual(self.words(figure(r"btex \textbf{a} etex"), **configured), "a")

    def test_editing_a_file_does_not_start_kpathsea_again(self):
        for text, starts in ("show 1;", None), ("show 2;", None), ("show 3;", False):
            self.write("lib/m.mp", text)
            said = self.bezpost("-e", "input m", MPINPUTS="lib//:", KPATHSEA_DEBUG="32")
            self.assertEqual(said.stdout, f">> {text[5]}\n")
            self.assertIn(starts, (None, "kdebug" in said.stderr))

    def test_random_trees_and_paths_against_kpsewhich(self):
        chance = random.Random(22)
        folders = [".", "a", "a/x", "a/x/y", "b", "b/x", "c", "../home/lib", "../home/texmf/metapost/p"]
        elements = [".", "", "a", "a//", "a/x", "a//y", "b", "b//", "c/", "~/lib", "$ONE", "${ONE}//", "{c,a/x}",
                    f"{self.folder}/b", "absent//"]
        names = ["m.mp", "m.mp", "n.mp", "x/m.mp", "boxes.mp", "geometry.mp"]
        answers = set()
        for turn in range(150):
            if turn % 5 == 0:  # So the cache sees both a tree that stays and one that changes.
                for top in self.folder, self.outside / "home":
                    shutil.rmtree(top, ignore_errors=True)
                self.put(*(f"{folder}/{name}" for folder in folders for name in ["m.mp", "N.mp", *names[2:]]
                           if chance.random() < .2))
                self.folder.mkdir(exist_ok=True)
                variables = {"MPINPUTS": ":".join(chance.choices(elements, k=chance.randint(1, 4))), "ONE": "b"}
                if chance.random() < .2:
                    del variables["MPINPUTS"]
            name = chance.choice(names)
            found = subprocess.run(["kpsewhich", "-progname=mpost", "-format=mp", name], cwd=self.folder, text=True,
                                   env=self.environment | variables, capture_output=True).stdout.strip()
            if not found:
                continue
            with self.subTest(name=name, **variables):
                self.taken(name, "-recorder", **variables)
                read = [(self.folder / line[6:]).resolve() for line in self.read("main.fls").decode().splitlines()
                        if line.startswith("INPUT") and ("/" + line[6:].lower()).endswith("/" + name)]
                self.assertEqual(read, [(self.folder / found).resolve()])
                answers.add(found)
        self.assertGreater(len(answers), 20)
