package org.lockstep.network.reduce;

import java.util.ArrayList;
import java.util.List;
import org.lockstep.base.IntList;
import org.lockstep.network.Flat;
import org.lockstep.network.Rule;

/** By component and own event, the rules that it takes part in. */
final class Uses {
    private static final int[] NONE = {};

    private final int[][][] rules;

    Uses(Flat flat) {
        List<List<IntList>> lists = new ArrayList<>();
        flat.tables().forEach(table -> lists.add(new ArrayList<>()));
        for (int number = 0; number < flat.rules().size(); number++) {
            Rule rule = flat.rules().get(number);
            for (int party = 0; party < rule.size(); party++) {
                List<IntList> own = lists.get(rule.component(party));
                while (own.size() <= rule.event(party)) {
                    own.add(new IntList(1));
                }
                own.get(rule.event(party)).add(number);
            }
        }
        rules = lists.stream()
                .map(own -> own.stream().map(IntList::drain).toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    int eventCount(int component) {
        return rules[component].length;
    }

    /** The array is shared and must not be changed. */
    int[] rules(int component, int event) {
        return event < rules[component].length ? rules[component][event] : NONE;
    }
}
