package org.lockstep.network.anatomy;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lockstep.network.Site;

/** Which components share which channels, and the offers that no partner ever takes up. */
public record Structure(List<Bond> bonds, List<Unmatched> unmatched) {
    /** Two components, or more that meet all at once or in any pairing. */
    public record Bond(List<Integer> components, List<String> channels) {}

    /** The first such event of one component on one channel, which it may be left waiting for. */
    public record Unmatched(int component, String event, Optional<Site> site, Refusal refusal) {}

    Structure moved(UnaryOperator<Site> move) {
        return new Structure(
                bonds,
                unmatched.stream()
                        .map(each -> new Unmatched(each.component, each.event, each.site.map(move), each.refusal))
                        .toList());
    }
}
