package org.lockstep.gui.pane;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Lts;

/** Asks for the name of a state, and looks for it off the FX thread. */
public final class StateFinder {
    private final Prompts prompts;
    private final Notices notices;
    private final Jobs.Slot slot;

    public StateFinder(Prompts prompts, Jobs jobs, Notices notices) {
        this.prompts = prompts;
        this.notices = notices;
        slot = jobs.background();
    }

    void ask(String system, Lts lts, IntConsumer show) {
        prompts.text("Go to State", "The name of a state of " + system + ":", "", text -> Optional.empty())
                .ifPresent(state -> slot.start(
                        job -> find(lts, state),
                        found -> found.ifPresentOrElse(
                                show,
                                () -> notices.passing(
                                        Notices.Level.WARNING,
                                        (lts.isExcerpt() ? "The explored part of " : "") + system
                                                + " has no state called '" + state + "'.")),
                        notices::report));
    }

    /** A state whose name starts with its number, as a large process's do, is found by that alone. */
    private static OptionalInt find(Lts lts, String name) {
        int number = name.matches("\\d{1,9}") ? Integer.parseInt(name) : lts.stateCount();
        return number < lts.stateCount() && lts.stateName(number).startsWith(name + ": ")
                ? OptionalInt.of(number)
                : lts.findState(name);
    }
}
