package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.lockstep.base.IntList;

/** Parts side by side, where each event needs all of its parties at once, or else is any one part's own. */
final class Synchronised implements Part {
    /** The parties of an event that each part does by itself. */
    static final int[] ANYONE = {-1};

    private static final int NONE = -1;

    private final List<Part> parts;
    private final EventTable parties;
    private final Supplier<String> sign;

    /** By event its first move, and by move the next with the same event. */
    private final IntList firstWith = new IntList();

    private final IntList nextAlike = new IntList();

    /** The parties of an event are indices of parts, ascending. An event without any cannot happen. */
    Synchronised(List<Part> parts, EventTable parties, Supplier<String> sign) {
        this.parts = parts;
        this.parties = parties;
        this.sign = sign;
    }

    @Override
    public void moves(int[] state, Moves moves) {
        // A component may have this very network inside it, so nothing is kept here while the parts are asked.
        int[] bounds = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            bounds[part] = moves.size();
            parts.get(part).moves(state, moves);
        }
        int end = moves.size();
        bounds[parts.size()] = end;
        nextAlike.padTo(end, NONE);
        for (int move = end - 1; move >= bounds[0]; move--) {
            if (!Events.isInternal(moves.label(move))) {
                firstWith.padTo(moves.label(move), NONE);
                nextAlike.set(move, firstWith.get(moves.label(move)));
                firstWith.set(moves.label(move), move);
            }
        }
        for (int part = 0; part < parts.size(); part++) {
            for (int move = bounds[part]; move < bounds[part + 1]; move++) {
                int[] needed = Events.isInternal(moves.label(move)) ? ANYONE : parties.of(moves.label(move));
                if (needed.length > 0 && (needed[0] == part || needed[0] == ANYONE[0])) {
                    join(move, moves.change(move), needed, 1, bounds, moves);
                }
            }
        }
        for (int move = bounds[0]; move < end; move++) {
            if (!Events.isInternal(moves.label(move))) {
                firstWith.set(moves.label(move), NONE);
            }
        }
        moves.drop(bounds[0], end);
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<String> signs() {
        List<String> signs = new ArrayList<>(Collections.nCopies(parts.size() + 1, " " + sign.get() + " "));
        signs.set(0, "");
        signs.set(parts.size(), "");
        return signs;
    }

    /** Goes on from the move of one party to each like it of the next. */
    private void join(int last, int change, int[] needed, int index, int[] bounds, Moves moves) {
        if (index == needed.length) {
            moves.add(moves.label(last), change);
            return;
        }
        for (int move = nextAlike.get(last);
                move != NONE && move < bounds[needed[index] + 1];
                move = nextAlike.get(move)) {
            if (move >= bounds[needed[index]]) {
                join(move, moves.together(change, moves.change(move)), needed, index + 1, bounds, moves);
            }
        }
    }
}
