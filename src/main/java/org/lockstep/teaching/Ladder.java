package org.lockstep.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Step;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Workspace;

/** The paper's L(n, k): n states in a line, with k actions from each to the next. */
public record Ladder(int n, int k) {
    public static final int MOST_TRANSITIONS = 5000;

    private static final Pattern SIZES = Pattern.compile("\\D*(\\d{1,4})\\D+(\\d{1,4})\\D*");

    /** Reads two numbers, as in "5, 3". Empty unless both are positive and the ladder is small enough to keep. */
    public static Optional<Ladder> parse(String text) {
        return Optional.of(SIZES.matcher(text))
                .filter(Matcher::matches)
                .map(sizes -> new Ladder(Integer.parseInt(sizes.group(1)), Integer.parseInt(sizes.group(2))))
                .filter(ladder -> ladder.n > 0 && ladder.k > 0 && (ladder.n - 1) * ladder.k <= MOST_TRANSITIONS);
    }

    Behaviour behaviour() {
        List<Step> steps = new ArrayList<>();
        for (int state = n; state > 1; state--) {
            for (int action = 1; action <= k; action++) {
                steps.add(new Step("s" + state, "a" + action, "s" + (state - 1)));
            }
        }
        return new Behaviour(Optional.of("s" + n), List.of(), steps);
    }

    /** The ladder, asserted to refine itself in traces. */
    public Workspace workspace() {
        String name = "L(" + n + ", " + k + ")";
        return Workspace.EMPTY
                .with(name, new Drawing(behaviour(), Placement.NONE))
                .withClaim(new Claim.Refines(name, Model.TRACES, name, Hiding.NOTHING));
    }
}
