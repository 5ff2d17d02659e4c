package org.lockstep.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lockstep.lts.Monitor;
import org.lockstep.network.anatomy.Anatomy;
import org.lockstep.refinement.Run;

/** One component's event in a step, which is counted from 1. */
public record Turn(int step, String event) {
    /** Of a run in a network of so many components. This has every step, where a chronicle has only the end of a very long run. */
    public static List<List<Turn>> byComponent(Run run, int components, Monitor monitor) {
        List<List<Turn>> turns =
                Stream.<List<Turn>>generate(ArrayList::new).limit(components).toList();
        return Anatomy.study(run.lts(), monitor, anatomy -> {
                    for (int step = 1; step <= run.length(); step++) {
                        for (Map.Entry<Integer, String> each :
                                anatomy.events(run.transition(step - 1)).entrySet()) {
                            turns.get(each.getKey()).add(new Turn(step, each.getValue()));
                        }
                    }
                    return turns;
                })
                .orElseThrow();
    }
}
