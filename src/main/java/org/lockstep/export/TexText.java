package org.lockstep.export;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Users' text for LaTeX, in plain ASCII that needs no package, whatever the document's font encoding. */
final class TexText {
    private static final Pattern INDEXED = Pattern.compile("(?<![^ {(\\[])([A-Za-z])(\\d+)(?![^ ,})\\]])");

    /** Each entry is a character, and then what sets it. */
    private static final Map<Integer, String> SYMBOLS = table("""
            \\\\textbackslash{} {\\{ }\\} %\\% ${\\char36} &\\& #\\# _\\_ ^\\textasciicircum{} ~\\textasciitilde{}
            <\\textless{} >\\textgreater{} |\\textbar{} "\\texttt{\\char34} '{'} `{`} -{-} …\\dots{} –{--} —{---} ß\\ss{} ø\\o{} Ø\\O{}
            æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ł\\l{} Ł\\L{} ı\\i{} ∅$\\emptyset$ ∈$\\in$ ∉$\\notin$ ⊇$\\supseteq$ ⊆$\\subseteq$ ⊑$\\sqsubseteq$ ⟨$\\langle$
            ⟩$\\rangle$ →$\\rightarrow$ ←$\\leftarrow$ ×$\\times$ ∞$\\infty$ ✓$\\surd$ ✗$\\times$ ≤$\\leq$ ≥$\\geq$ ≠$\\neq$ ¬$\\neg$ ∧$\\wedge$
            ∨$\\vee$ ·$\\cdot$ ′$'$ ‖$\\|$ ⊓$\\sqcap$ ‹$\\langle$ ›$\\rangle$ α$\\alpha$ β$\\beta$ γ$\\gamma$ δ$\\delta$ ε$\\varepsilon$ ζ$\\zeta$ η$\\eta$ θ$\\theta$ ι$\\iota$
            κ$\\kappa$ λ$\\lambda$ μ$\\mu$ µ$\\mu$ ν$\\nu$ ξ$\\xi$ ο$o$ π$\\pi$ ρ$\\rho$ ς$\\varsigma$ σ$\\sigma$ τ$\\tau$ υ$\\upsilon$ φ$\\varphi$
            χ$\\chi$ ψ$\\psi$ ω$\\omega$ ΑA ΒB Γ$\\Gamma$ Δ$\\Delta$ ΕE ΖZ ΗH Θ$\\Theta$ ΙI ΚK Λ$\\Lambda$ ΜM ΝN Ξ$\\Xi$ ΟO Π$\\Pi$
            ΡP Σ$\\Sigma$ ΤT Υ$\\Upsilon$ Φ$\\Phi$ ΧX Ψ$\\Psi$ Ω$\\Omega$""");

    /** The combining accents, in the order of the commands that set them. */
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327\u0323";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvcd";

    private TexText() {}

    static boolean canSet(int character) {
        return set(character).isPresent();
    }

    static String plain(String text) {
        return text.codePoints()
                .mapToObj(character -> set(character).orElse("?"))
                .collect(joining())
                .replace("  ", " \\ ");
    }

    /** Names such as s0 become mathematics, with the number as an index. */
    static String states(String text) {
        StringBuilder tex = new StringBuilder();
        Matcher name = INDEXED.matcher(text);
        int done = 0;
        for (; name.find(); done = name.end()) {
            String index = name.group(2).length() == 1 ? name.group(2) : "{" + name.group(2) + "}";
            tex.append(plain(text.substring(done, name.start()))).append("$" + name.group(1) + "_" + index + "$");
        }
        return tex + plain(text.substring(done));
    }

    private static Optional<String> set(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        int base = parts.codePointAt(0);
        Optional<String> tex = Optional.ofNullable(SYMBOLS.get(base))
                .or(() -> Optional.of(parts.substring(0, 1)).filter(ascii -> base >= ' ' && base <= '~'));
        for (int mark : parts.codePoints().skip(1).toArray()) {
            int accent = ACCENTS.indexOf(mark);
            tex = tex.filter(letter -> accent >= 0)
                    .map(letter -> "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + letter + "}");
        }
        return SYMBOLS.containsKey(character) ? Optional.of(SYMBOLS.get(character)) : tex;
    }

    private static Map<Integer, String> table(String entries) {
        return Stream.of(entries.split("\\s+"))
                .collect(Collectors.toUnmodifiableMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));
    }
}
