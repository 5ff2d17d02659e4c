package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the signs of textbooks and word processors are typed in a script. */
public final class Typography {
    /** Longer ones come before those that they start with. Characters that cannot be seen become nothing. */
    private static final List<String> PAIRS = List.of(
            ("→ ->;⟶ ->;➔ ->;← <-;↔ <->;□ [];◻ [];☐ [];⊓ |~|;△ /\\;▷ [>;⊳ [>;⫴ |||;⦀ |||;∖ \\;⟦ [[;⟧ ]];⟨ <;⟩ >;⦃ {|;⦄ |};"
                            + "\\\\ \\;⊑FD [FD=;⊑F [F=;⊑T [T=;≤ <=;≥ >=;≠ !=;… ..;× *;⌢ ^;⁀ ^;–> ->;—> ->;– -;— --;− -;‐ -;‑ -;“ \";” \";‘ ';’ ';′ ';"
                            + "\u200B ;\u200C ;\u200D ;\u2060 ;\u00AD ")
                    .split(";"));

    private Typography() {}

    /** What to write for the sign that starts at a character which CSPM lacks. */
    public static Optional<Hint.Instead> retyped(Span character) {
        SourceText source = character.source();
        return PAIRS.stream()
                .map(pair -> pair.split(" ", -1))
                .filter(pair -> source.text().startsWith(pair[0], character.from()))
                .findFirst()
                .map(pair ->
                        new Hint.Instead(source.span(character.from(), character.from() + pair[0].length()), pair[1]));
    }

    /** Itself or, if it cannot be seen, its code point. */
    static String named(int character) {
        return Character.toString(character).matches("[\\p{C}\\p{Z}\\p{M}]")
                ? String.format(Locale.ROOT, "U+%04X", character)
                : Character.toString(character);
    }

    /** The end of a message about that character. */
    static String advice(Span character) {
        return retyped(character)
                .map(sign -> sign.text().isEmpty() ? "; it cannot be seen, so delete it" : "; write " + sign.text())
                .orElse(character.written().equals("⊑") ? "; write [T=, [F= or [FD=" : "");
    }
}
