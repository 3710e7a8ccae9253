"""LaTeX packages and build tools give the same result whether `mpost` is the real one or bezpost.

$UNPACKED holds the Debian packages that `./dev compare` unpacks, as they are too large to install.
"""

import os
import shutil
import subprocess
from pathlib import Path

from harness import PATIENCE, PROGRAM, Case

UNPACKED = Path(os.environ["UNPACKED"])
TEXMF = UNPACKED / "usr" / "share" / "texmf"
STRAY_PIXELS = 20

MPS = 'outputtemplate := "%j-%c.mps";\n'
ANY_EXTENSION = r"\DeclareGraphicsRule{*}{mps}{*}{}"
FIGURES = r"""
beginfig(1); draw fullcircle scaled 80 withcolor red; drawarrow origin--(60,20) dashed evenly;
  label.top(btex $\sqrt{x^2+1}$ etex, (0,40)); label("plain", (0,-20)); endfig;
beginfig(2); fill unitsquare scaled 30 withcolor (0,1,1,0); endfig; end
"""
METAFUN_TOOLS = r"""
beginfig(1); path p; p = fullsquare xyscaled (80,50) smoothed 8; fill p withcolor (.8,.8,0);
  draw p enlarged 5 squeezed 3; drawarrow (fullcircle scaled 30) cornered 2;
  draw unitcircle scaled 20 shifted (60,0) withpen pencircle scaled 2;
  freelabel(btex $A$ etex, (40,25), origin);
  drawpath fulldiamond scaled 40; drawpoints fulldiamond scaled 40;
"""
METAFUN = METAFUN_TOOLS + "draw hlingrid(0,4,1,40,40) shifted (-100,0); endfig; end\n"
PDFLATEX = "pdflatex -interaction=nonstopmode -halt-on-error out"


def document(body, preamble=""):
    return (rf"\documentclass{{article}}\usepackage{{graphicx}}{preamble}" "\n"
            rf"\begin{{document}}{body}\end{{document}}" "\n")


def including(*figures):
    return document("".join(rf"\includegraphics{{{name}}}" for name in figures), ANY_EXTENSION)


def fractions(label):
    """A figure whose labels are made from strings."""
    fraction = r'"$\frac{" & decimal i & "}{x}$"'
    return (f"beginfig(1); for i = 1 upto 4: label({label}({fraction}), (30i, 0)); endfor\n"
            "draw origin--(150,0); endfig; end\n")


class Workflows(Case):
    def run_side(self, side, mpost, commands, files):
        for name, text in files.items():
            self.write(f"{side}/{name}", text)
        programs = self.outside / side
        programs.mkdir()
        (programs / "mpost").symlink_to(mpost)
        (self.folder / side).mkdir(exist_ok=True)
        metapost = ["feynmf", "context/base/common", "context/base/mpii"]
        done = subprocess.run(
            ["bash", "-ec", commands + "; [[ -f out.txt ]] || pdftoppm -r 100 -png out.pdf page"],
            cwd=self.folder / side, stdin=subprocess.DEVNULL, capture_output=True, text=True,
            errors="replace", timeout=PATIENCE, env=self.environment | {
                "PATH": f"{programs}:{os.environ['PATH']}:{UNPACKED}/usr/bin",
                "TEXINPUTS": f".:{TEXMF}/tex/latex/feynmf:",
                "MPINPUTS": ".:" + "".join(f"{TEXMF}/metapost/{name}:" for name in metapost)})
        self.assertEqual(done.returncode, 0, f"{side}: {(done.stdout + done.stderr)[-2000:]}")
        return sorted(path.name for path in (self.folder / side).glob("page*"))

    def same(self, commands, script=None, tex=None, **files):
        """The commands leave out.pdf or out.txt, from the script fig.mp and the document out.tex."""
        files |= {name: text for name, text in [("fig.mp", script), ("out.tex", tex)] if text}
        if not self.run_side("real", shutil.which("mpost"), commands, files):
            self.run_side("ours", PROGRAM, commands, files)
            self.assertTrue(self.read("real/out.txt"))
            self.assertEqual(self.read("ours/out.txt"), self.read("real/out.txt"))
        else:
            self.same_pages("ours", commands, files)

    def same_pages(self, side, commands, files):
        pages = self.run_side(side, PROGRAM, commands, files)
        self.assertEqual(pages, sorted(path.name for path in self.folder.glob("real/page*")))
        for page in pages:
            pixels = subprocess.run(
                ["compare", "-metric", "AE", "-fuzz", "35%", f"real/{page}", f"{side}/{page}", "null:"],
                cwd=self.folder, capture_output=True, text=True).stderr
            self.assertLessEqual(float(pixels), STRAY_PIXELS)

    def test_pdflatex_includes_mps(self):
        self.same(f"mpost fig.mp; {PDFLATEX}", MPS + FIGURES, including("fig-1.mps", "fig-2.mps"))

    def test_pdflatex_includes_numbered_files(self):
        self.same(f"mpost fig.mp; {PDFLATEX}", FIGURES, including("fig.1", "fig.2"))

    def test_filenametemplate(self):
        self.same(f"mpost fig.mp; {PDFLATEX}", 'filenametemplate "%j-%3c.mps";' + FIGURES,
                  including("fig-001.mps"))

    def test_a_template_that_ends_in_the_format(self):
        self.same("mpost fig.mp; gs -q -dEPSCrop -sDEVICE=pdfwrite -o out.pdf fig-1.eps",
                  'prologues := 3; outputtemplate := "%j-%c.%o";' + FIGURES)

    def test_latex_and_dvips(self):
        self.same("mpost fig; latex -halt-on-error out; dvips out; ps2pdf out.ps", FIGURES,
                  document(r"\includegraphics{fig.1}"))

    def test_mptopdf(self):
        self.same("mptopdf fig.mp; cp fig-1.pdf out.pdf", FIGURES)

    def test_latexmk(self):
        self.same("latexmk -pdf -interaction=nonstopmode out", 'outputtemplate := "%j.mps";' + FIGURES,
                  including("fig.mps"), latexmkrc="""add_cus_dep('mp', 'mps', 0, 'run_mp');
                  sub run_mp { return system('mpost', '-interaction=nonstopmode', $_[0]); }""")

    def test_a_tool_that_reads_the_log(self):
        self.same("mpost -interaction=batchmode src/a.mp; grep '^>> ' a.log | cut -c1-5 >out.txt",
                  **{"src/a.mp": "beginfig(1); show 6*7; draw origin; endfig; end\n"})

    def test_a_preamble_in_the_folder_above(self):
        self.same(f"(cd figures; mpost -tex=latex fig); {PDFLATEX}", tex=including("figures/fig-1.mps"), **{
            "macros.tex": r"\newcommand\R{\mathbf{R}}",
            "figures/fig.mp": MPS + r"""
                verbatimtex \documentclass{article}\input{../macros}\begin{document} etex
                beginfig(1); label(btex $\R^2$ etex, origin); endfig; end"""})

    def test_emp(self):
        self.same(f"{PDFLATEX}; mpost -tex=latex pics; {PDFLATEX}", tex=document(r"""
            \empprelude{input graph}\unitlength=1mm \begin{empfile}[pics]
\begin{emp}(40,20)
draw (0,0)--(w,0)--(w/2,h)--cycle; label(btex $\alpha$ etex, (w/2,h/3));
\end{emp}
\begin{empgraph}(50,30)
gdraw (-3,-2)--(0,4)--(5,1); glabel.bot(btex $t$ etex, OUT);
\end{empgraph}
\end{empfile}
""", r"\usepackage{emp}" + ANY_EXTENSION))

    def test_feynmp(self):
        self.same(f"{PDFLATEX}; mpost graphs; {PDFLATEX}", tex=document(r"""
            \unitlength=1mm \begin{fmffile}{graphs}
            \begin{fmfgraph*}(50,30)\fmfleft{a,b}\fmfright{c,d}\fmf{fermion}{a,u,b}
              \fmf{gluon,label=$g$}{u,v}\fmf{photon}{v,c}\fmf{dbl_wiggly}{v,d}\fmfblob{.15w}{v}
              \fmfdot{u}\fmflabel{$e^-$}{a}\fmflabel{$\gamma$}{c}\end{fmfgraph*}\qquad
            \begin{fmfgraph*}(50,30)\fmfleft{i}\fmfright{o}\fmf{scalar,label=$p$,l.side=left}{i,u}
              \fmf{zigzag}{v,o}\fmf{fermion,left,tension=.3,label=$k$}{u,v,u}
              \fmfv{d.sh=pentagram,d.f=hatched,d.si=5mm,l=$\lambda$,l.a=-60}{v}\end{fmfgraph*}
            \end{fmffile}""", r"\usepackage{feynmp}" + ANY_EXTENSION))

    def test_mpgraphics(self):
        self.same("pdflatex -shell-escape -halt-on-error out", tex=document(r"""
\begin{mpdisplay}
draw fullcircle scaled 60; label(btex $\frac{1}{2}$ etex, origin);
\end{mpdisplay}
""", r"\usepackage{mpgraphics}"))

    def test_latexmp_in_two_passes(self):
        self.same(f"mpost fig; mpost fig; {PDFLATEX}",
                  'input latexmp; setupLaTeXMP(packages="amsmath");' + MPS + fractions("textext"),
                  including("fig-1.mps"))

    def test_latexmp_that_reruns_itself(self):
        self.same(f"mpost fig; {PDFLATEX}",
                  "input latexmp; setupLaTeXMP(mode=rerun, textextlabel=enable);" + MPS + fractions(""),
                  including("fig-1.mps"))

    def test_tex_mp_with_a_latex_preamble(self):
        self.same(f"mpost fig; {PDFLATEX}", r"""input TEX; TEXPOST("\end{document}");
            TEXPRE("%&latex" & char 10 & "\documentclass{article}\begin{document}");
            """ + MPS + fractions("TEX"), including("fig-1.mps"))

    def test_metafun_by_input(self):
        # Both programs report redundant equations, and go on.
        self.same(f"mpost -interaction=nonstopmode fig || true; {PDFLATEX}",
                  "input metafun;\n" + MPS + METAFUN, including("fig-1.mps"))

    def test_metafun_by_mem(self):
        self.same(f"mpost -mem=metafun fig; {PDFLATEX}", MPS + METAFUN, including("fig-1.mps"))

    def test_metafuns_tools_alone(self):
        self.same(f"mpost fig; {PDFLATEX}",
                  "input mp-tool.mpii;\n" + MPS + METAFUN_TOOLS + "endfig; end\n", including("fig-1.mps"))

    def test_metafuns_effects_are_drawn_as_mptopdf_draws_them(self):
        script = r"""cmykcolors := true; beginfig(1);
            fill unitcircle scaled 30 withcolor cmyk(1, 0, .2, 0);
            fill unitcircle scaled 30 shifted (12,12) withcolor transparent("multiply", .5, red);
            draw origin--(60,60) withpen pencircle scaled 5 withcolor transparent(1, .5, cmyk(0,1,0,0));
            shadefactor := 2; linear_shade(unitsquare scaled 30 shifted (60,0), 0, red, blue);
            shadefactor := 1; circular_shade(fullcircle scaled 30 shifted (80,50), 2, green, blue);
            externalfigure "photo.png" xscaled 40 yscaled 20 shifted (100,0);
            setbounds currentpicture to unitsquare scaled 150 shifted (-5,-5); endfig; end"""
        photo = "convert -size 200x100 gradient:red-blue PNG24:photo.png; "
        self.same(photo + "mpost -mem=metafun fig; mptopdf fig.1; cp fig-1.pdf out.pdf", script)
        self.same_pages("direct", f"{photo} {PROGRAM} -mem=metafun fig; cp fig-1.pdf out.pdf", {"fig.mp": script})

    def test_mfplain_draws_a_metafont_source(self):
        self.same(r"mpost '&mfplain' '\mode=localfont; input logo10'; ls logo10.[0-9]* >out.txt")

    def test_mfplain_makes_a_font(self):
        self.same(r"mpost '&mfplain' '\mode=localfont; input fig'; ls fig.65 fig.86 >out.txt;"
                  "tftopl fig.tfm | grep -v CHECKSUM >>out.txt", """
            mode_setup; font_size 10pt#; u# := 1pt#; define_pixels(u); font_normal_space 4u#;
            beginchar("A", 8u#, 7u#, 0); pickup pencircle scaled u; draw (u,0)--(w/2,h)--(w-u,0); endchar;
            beginchar("V", 8u#, 7u#, 0); pickup pencircle scaled u; draw (u,h)--(w/2,0)--(w-u,h); endchar;
            ligtable "A": "V" kern -u#; end""")
