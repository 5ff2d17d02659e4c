package org.lockstep.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lockstep.lts.Monitor;

/**
 * Fills in the components' tables ahead of any search, following every move for which partners exist. That finds a
 * superset of what each can reach in the network. It gives up on a component that is large or has a mistake, since the
 * network may never take it there.
 */
final class Survey {
    private static final int MOST_FAULTS = 32;

    /** A state with a network inside may cost any amount, so the first budget buys only this many. */
    private static final int COMPOSITES = 64;

    private final Wiring wiring;
    private final Monitor monitor;
    private final List<Progress> progress = new ArrayList<>();
    private final int firstBudget;
    private boolean metComposite;

    private static final class Progress {
        final Slot slot;
        int next;
        long spent;
        int faults;

        Progress(Slot slot) {
            this.slot = slot;
        }
    }

    Survey(Wiring wiring, int firstBudget, Monitor monitor) {
        this.firstBudget = firstBudget;
        this.wiring = wiring;
        this.monitor = monitor;
        wiring.slots.forEach(slot -> progress.add(new Progress(slot)));
    }

    int firstBudget() {
        return firstBudget;
    }

    /** Whether some component was seen to have a network inside. */
    boolean metComposite() {
        return metComposite;
    }

    /** Whether every state that has a number has been expanded, so that nothing more can be found. */
    boolean isComplete() {
        return incomplete() == 0;
    }

    /** The number of components of which that is not so. */
    long incomplete() {
        return progress.stream().filter(each -> !isComplete(each)).count();
    }

    /** Goes on until each component has cost {@code budget} states in all. */
    void advance(long budget) {
        boolean moved = true;
        while (moved) {
            moved = false;
            for (Progress each : progress) {
                moved |= expand(each, budget);
            }
            wiring.flush();
        }
    }

    /**
     * The components that may still gain states. While one grows it may become the partner that another's move waits for, so
     * the others are explored along all their moves.
     */
    BitSet growing(int budget) {
        BitSet growing = new BitSet();
        if (isComplete()) {
            return growing;
        }
        for (Progress each : progress) {
            int numbered = 0;
            do {
                numbered = each.slot.numberTargets(numbered, budget);
            } while (expand(each, budget));
            growing.set(each.slot.index, !isComplete(each) || each.slot.table.size() > budget);
        }
        wiring.flush();
        return growing;
    }

    private static boolean isComplete(Progress each) {
        return each.faults == 0 && each.next == each.slot.table.size();
    }

    private boolean expand(Progress each, long budget) {
        int first = each.next;
        for (; each.next < each.slot.table.size() && each.spent < budget && each.faults < MOST_FAULTS; each.next++) {
            monitor.checkpoint();
            boolean composite = each.slot.isComposite(each.next);
            metComposite |= composite;
            each.spent += composite ? 1 + firstBudget / COMPOSITES : 1;
            try {
                if (!each.slot.table.isExpanded(each.next)) {
                    each.slot.expand(each.next);
                }
            } catch (Network.TooManyRules overflow) {
                throw overflow;
            } catch (RuntimeException fault) {
                // It is thrown again if the network reaches this state.
                each.faults++;
            }
        }
        monitor.checkpoint();
        return each.next > first;
    }
}
