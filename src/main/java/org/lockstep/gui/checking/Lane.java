package org.lockstep.gui.checking;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;

/** Works through goals one after another off the FX thread, and tells of each result as it comes. */
final class Lane<G extends Goal, R> {
    private final Jobs.Slot slot;
    private final BiFunction<G, Decider, R> work;
    private final BiConsumer<G, R> done;
    private final BiConsumer<List<G>, Jobs.Failure> failed;

    /** The goals without a result, of which the first is being worked on. */
    private final Set<G> pending = new LinkedHashSet<>();

    /** {@code failed} is given all the goals that were left. */
    Lane(
            Jobs.Slot slot,
            BiFunction<G, Decider, R> work,
            BiConsumer<G, R> done,
            BiConsumer<List<G>, Jobs.Failure> failed) {
        this.slot = slot;
        this.work = work;
        this.done = done;
        this.failed = failed;
    }

    /** Goes on undisturbed while it is working on one of these. The others wait until it is asked again. */
    void pursue(List<G> goals, CheckOptions options, Effort effort) {
        if (goals.isEmpty()) {
            stop();
        } else if (current().filter(goals::contains).isEmpty()) {
            start(goals, options, effort);
        }
    }

    /** The goal that is being worked on. */
    Optional<G> current() {
        return pending.stream().findFirst();
    }

    Optional<Monitor> monitor() {
        return slot.monitor();
    }

    void stop() {
        slot.abandon();
        pending.clear();
    }

    private void start(List<G> goals, CheckOptions options, Effort effort) {
        pending.clear();
        pending.addAll(goals);
        slot.start(
                job -> {
                    Decider decider = new Decider(job, options, effort);
                    for (G goal : goals) {
                        R result = work.apply(goal, decider);
                        job.publish(() -> {
                            pending.remove(goal);
                            done.accept(goal, result);
                        });
                    }
                    return goals;
                },
                all -> {},
                failure -> {
                    List<G> left = List.copyOf(pending);
                    pending.clear();
                    failed.accept(left, failure);
                });
    }
}
