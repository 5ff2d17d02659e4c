package org.lockstep.refinement.witness;

import java.util.List;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.normal.NormalForm;

/** The states that a system may be in at each position of a path through another. */
public final class Replay {
    private final NormalForm normalForm;
    private final int[] nodes;

    public Replay(Run path, NormalForm normalForm, Monitor monitor) {
        this.normalForm = normalForm;
        int[] translation = path.lts().alphabet().translationTo(normalForm.lts().alphabet());
        nodes = new int[path.length() + 1];
        nodes[0] = normalForm.initial();
        for (int position = 0; position < path.length(); position++) {
            monitor.progress(position);
            int action = translation[path.lts().action(path.transition(position))];
            nodes[position + 1] = normalForm.successor(nodes[position], action);
        }
    }

    /** The states' numbers, ascending; none once the system has failed to follow. The array is a copy. */
    public int[] states(int position) {
        return normalForm.states(nodes[position]).clone();
    }

    public List<String> stateTags(int position) {
        return normalForm.stateTags(nodes[position]);
    }
}
