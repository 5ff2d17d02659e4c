package org.lockstep.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.cspm.rules.Derivation;

/** Derivations as a LaTeX document that needs no package. Each tree is one formula, which can be pasted elsewhere. */
public final class ProofTex {
    private static final String HEAD = """
\\documentclass{article}
\\newcommand{\\csp}[1]{\\mbox{\\texttt{#1}}}
\\newcommand{\\does}[1]{\\stackrel{\\mbox{\\scriptsize #1}}{\\longrightarrow}}
\\newcommand{\\cannot}[1]{\\stackrel{\\mbox{\\scriptsize #1}}{\\longrightarrow\\hspace{-1.1em}/\\hspace{.6em}}}
% The rule's name, its premises, its conclusion and its condition.
\\newcommand{\\byrule}[4]{\\begin{array}[b]{@{}c@{}}#2\\\\\\hline #3\\rule{0pt}{3.4ex}\\end{array}%
  \\,\\raisebox{2.8ex}{\\scriptsize\\textsc{#1} #4}}
\\newsavebox{\\proof}
\\begin{document}
\\begin{lrbox}{\\proof}
\\begin{tabular}{@{}l@{}}
""";

    private static final String TAIL = """
\\end{tabular}
\\end{lrbox}
% One page, cropped to the proof.
\\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi
\\pdfpagewidth=\\dimexpr\\wd\\proof+8pt\\relax
\\pdfpageheight=\\dimexpr\\ht\\proof+\\dp\\proof+8pt\\relax
\\hoffset=\\dimexpr4pt-1in\\relax
\\voffset=\\hoffset
\\shipout\\box\\proof
\\end{document}
""";

    private ProofTex() {}

    public static String document(List<Derivation> proofs) {
        Stream<String> rules = proofs.stream()
                .flatMap(proof -> proof.rules().stream())
                .distinct()
                .map(rule -> "{\\small\\textsc{" + rule.title() + "}: " + TexText.plain(rule.statement()) + "}\\\\\n");
        return HEAD
                + Stream.concat(proofs.stream().map(proof -> "$" + tree(proof, "") + "$\\\\[3ex]\n"), rules)
                        .collect(Collectors.joining())
                + TAIL;
    }

    private static String tree(Derivation proof, String margin) {
        String inner = margin + "  ";
        String premises = proof.premises().stream()
                .map(premise -> "\n" + inner + tree(premise, inner))
                .collect(Collectors.joining("\\quad"));
        String conclusion =
                term(proof.from()) + (proof.to().isPresent() ? "\\does{" : "\\cannot{") + TexText.plain(proof.event())
                        + "}" + proof.to().map(ProofTex::term).orElse("");
        return "\\byrule{" + proof.rule().title() + "}{" + premises + "}\n" + inner + "{" + conclusion + "}{"
                + TexText.plain(proof.condition()) + "}";
    }

    private static String term(String text) {
        return "\\csp{" + TexText.plain(text) + "}";
    }
}
