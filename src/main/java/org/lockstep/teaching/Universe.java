package org.lockstep.teaching;

import java.util.List;
import java.util.Set;
import org.lockstep.base.Words;
import org.lockstep.lts.NamedLts;

/**
 * The visible actions of some systems, sorted. Refusals are subsets of these.
 *
 * @param complete whether there are no others, which excerpts cannot tell
 */
public record Universe(List<String> actions, boolean complete) {
    public static Universe of(List<NamedLts> systems) {
        return new Universe(
                systems.stream()
                        .flatMap(system -> system.lts().alphabet().visible().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                systems.stream().noneMatch(system -> system.lts().isExcerpt()));
    }

    /** The largest set that a stable state refuses, in words. */
    String refusal(List<String> accepted) {
        if (!complete) {
            return accepted.isEmpty() ? "everything" : "all but " + Words.set(accepted);
        }
        Set<String> offered = Set.copyOf(accepted);
        return Words.set(
                actions.stream().filter(each -> !offered.contains(each)).toList());
    }
}
