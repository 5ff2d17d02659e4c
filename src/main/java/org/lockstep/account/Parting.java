package org.lockstep.account;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The other run of a nondeterministic choice, which can do the event that the first refuses.
 *
 * @param inFirst the position after the step of the first run at which the two part; 0 if it takes none there
 * @param inOther the same in the other
 */
public record Parting(Chronicle other, String event, int inFirst, int inOther) {
    /** Independent steps may come in any order, so the runs part where some one component first goes another way. */
    static Parting of(Chronicle first, Chronicle other, String event, int components) {
        List<List<Chronicle.Row>> ours = byComponent(first, components);
        List<List<Chronicle.Row>> theirs = byComponent(other, components);
        return IntStream.range(0, components)
                .mapToObj(component -> {
                    List<Chronicle.Row> one = ours.get(component);
                    List<Chronicle.Row> two = theirs.get(component);
                    int same = 0;
                    while (same < Math.min(one.size(), two.size())
                            && agree(first, one.get(same), other, two.get(same), component)) {
                        same++;
                    }
                    return new Parting(
                            other,
                            event,
                            same < one.size() ? one.get(same).position() : 0,
                            same < two.size() ? two.get(same).position() : 0);
                })
                .filter(each -> each.inFirst + each.inOther > 0)
                // A step that only one run has taken may be one that the other has yet to take.
                .min(Comparator.<Parting, Boolean>comparing(each -> each.inFirst == 0 || each.inOther == 0)
                        .thenComparing(each -> each.inOther == 0 && !each.withdraws(first))
                        .thenComparingInt(each -> each.inFirst + each.inOther))
                .orElse(new Parting(other, event, 0, 0));
    }

    /** Whether the first run's step takes back somebody's offer of the event. */
    private boolean withdraws(Chronicle first) {
        return first.row(inFirst).stream()
                .flatMap(row -> row.involved().stream())
                .anyMatch(
                        component -> first.pose(inFirst - 1, component).offers().contains(event)
                                && !first.pose(inFirst, component).offers().contains(event));
    }

    private static boolean agree(
            Chronicle first, Chronicle.Row one, Chronicle other, Chronicle.Row two, int component) {
        return one.event().equals(two.event())
                && one.involved().equals(two.involved())
                && first.pose(one.position(), component).equals(other.pose(two.position(), component));
    }

    private static List<List<Chronicle.Row>> byComponent(Chronicle chronicle, int components) {
        List<List<Chronicle.Row>> rows = Stream.<List<Chronicle.Row>>generate(ArrayList::new)
                .limit(components)
                .toList();
        chronicle
                .rows()
                .forEach(row ->
                        row.involved().forEach(component -> rows.get(component).add(row)));
        return rows;
    }
}
