package org.lockstep.cspm.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A proof that a process does an event or, where it becomes nothing, that it cannot.
 *
 * @param condition what the rule needs beside its premises, or why it does not apply; may be empty
 */
public record Derivation(
        Rule rule, String from, String event, Optional<String> to, List<Derivation> premises, String condition) {
    /** Each once, from the conclusion upwards. */
    public List<Rule> rules() {
        return Stream.concat(Stream.of(rule), premises.stream().flatMap(premise -> premise.rules().stream()))
                .distinct()
                .toList();
    }
}
