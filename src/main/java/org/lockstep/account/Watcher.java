package org.lockstep.account;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lockstep.base.Words;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Refused;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.refinement.witness.Replay;

/** A specification as it follows a run. */
public final class Watcher {
    private static final int MOST_STATES = 3;

    private final String name;

    /** From each position on at which they change, the states that it may be in. */
    private final NavigableMap<Integer, List<String>> states = new TreeMap<>();

    Watcher(NamedLts specification, Run run, List<Refused> refusals, int first, Monitor monitor) {
        name = specification.name();
        Replay replay = new Replay(run, refusals, new NormalForm(specification.lts(), monitor), monitor);
        for (int position = first; position <= run.length(); position++) {
            if (position == first || !Arrays.equals(replay.states(position), replay.states(position - 1))) {
                states.put(position, replay.stateTags(position));
            }
        }
    }

    public String name() {
        return name;
    }

    /** Over its column, where a component may have the same name. */
    public String title() {
        return "spec: " + name;
    }

    /** Whether the step to a position takes it to other states. */
    public boolean movesAt(int position) {
        return states.containsKey(position);
    }

    /** Whether it has been unable to follow by a position. */
    public boolean isLostAt(int position) {
        return requireNonNull(states.floorEntry(position)).getValue().isEmpty();
    }

    /** The one state by its name, or else the set. */
    public String states(int position) {
        List<String> all = requireNonNull(states.floorEntry(position)).getValue();
        return all.size() == 1 ? all.get(0) : Words.states(all, MOST_STATES);
    }
}
