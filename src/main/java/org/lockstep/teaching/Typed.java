package org.lockstep.teaching;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.format.Text;
import org.lockstep.lts.Alphabet;
import org.lockstep.workspace.Notation;

/** A trace or a set as a student types it: names between commas or spaces, in brackets or not. */
public record Typed(List<String> names, Optional<String> mistake) {
    private static final List<String> BRACKETS = List.of("⟨⟩", "<>", "{}");

    /** Reads visible actions. */
    public static Typed actions(String text, List<String> known) {
        Typed typed = read(text, known);
        return typed.names().stream().anyMatch(Alphabet::isInternal)
                ? new Typed(List.of(), Optional.of("τ is invisible, so it is in no trace and no refusal."))
                : typed;
    }

    /** The same for systems whose actions are not all known, so that no name is a mistake. */
    public static Typed anyActions(String text) {
        return actions(text, read(text, List.of()).names());
    }

    private static Typed read(String text, List<String> known) {
        Notation.Reading<List<String>> reading = Notation.readActions(unbracketed(Text.canonical(text.strip()), known));
        List<String> names = reading.value().stream()
                .flatMap(name -> known.contains(name) ? Stream.of(name) : Stream.of(name.split("\\s+")))
                .toList();
        Optional<String> mistake = reading.mistakes().stream()
                .findFirst()
                .map(Notation.Mistake::cause)
                .or(() -> names.stream()
                        .filter(name -> !known.contains(name))
                        .findFirst()
                        .map(name -> "There is no action called '" + name + "'"
                                + (known.isEmpty() ? "." : "; choose from " + Words.list(known, "and") + ".")));
        return new Typed(names, mistake);
    }

    private static String unbracketed(String text, List<String> known) {
        if (known.contains(text)) {
            return Notation.writeActions(List.of(text));
        }
        boolean bracketed =
                text.length() >= 2 && BRACKETS.contains("" + text.charAt(0) + text.charAt(text.length() - 1));
        return bracketed ? text.substring(1, text.length() - 1) : text.equals("∅") ? "" : text;
    }
}
