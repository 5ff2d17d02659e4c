package org.lockstep.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.IntMap;

/** Joins the moves of parts that must happen together, as each part comes to offer them. */
final class Meeting {
    /** More joins than this come only from multiplying ways to do one event. */
    private static final int MOST_SPARE_JOINS = 250_000;

    private final Party.Sink parent;
    private final Runnable overflow;
    private final IntMap numbers = new IntMap();
    private final List<Gathering> gatherings = new ArrayList<>();
    private long spareJoins;

    /** A part's way to take part, and the one that came before it. */
    private record Arrival(int part, Party party, @Nullable Arrival earlier) {}

    /** All that is offered towards one label. */
    static final class Gathering {
        private final int label;
        private final int[] parts;
        private @Nullable Arrival latest;
        private int partsPresent;

        private Gathering(int label, int[] parts) {
            this.label = label;
            this.parts = parts;
        }
    }

    /** {@code overflow} is told of each join too many. */
    Meeting(Party.Sink parent, Runnable overflow) {
        this.parent = parent;
        this.overflow = overflow;
    }

    @Nullable
    Gathering find(int key) {
        int number = numbers.get(key);
        return number == IntMap.ABSENT ? null : gatherings.get(number);
    }

    /** The {@code parts}, ascending, together make a move with the {@code label}. */
    Gathering open(int key, int label, int[] parts) {
        numbers.put(key, gatherings.size());
        gatherings.add(new Gathering(label, parts));
        return gatherings.get(gatherings.size() - 1);
    }

    /** What a part offers that is not wanted is blocked. */
    void arrive(Gathering gathering, int part, Party party) {
        if (Arrays.binarySearch(gathering.parts, part) < 0) {
            return;
        }
        Arrival same = gathering.latest;
        while (same != null && same.part() != part) {
            same = same.earlier();
        }
        gathering.partsPresent += same == null ? 1 : 0;
        if (gathering.partsPresent == gathering.parts.length) {
            Map<Integer, List<Party>> others = new TreeMap<>();
            for (Arrival other = gathering.latest; other != null; other = other.earlier()) {
                if (other.part() != part) {
                    others.computeIfAbsent(other.part(), unused -> new ArrayList<>())
                            .add(other.party());
                }
            }
            spareJoins--;
            join(gathering.label, party, List.copyOf(others.values()), 0);
        }
        gathering.latest = new Arrival(part, party, gathering.latest);
    }

    private void join(int label, Party joined, List<List<Party>> others, int next) {
        if (next == others.size()) {
            if (++spareJoins > MOST_SPARE_JOINS) {
                overflow.run();
            }
            parent.accept(label, joined);
            return;
        }
        for (Party other : others.get(next)) {
            join(label, new Party.Joined(joined, other), others, next + 1);
        }
    }
}
