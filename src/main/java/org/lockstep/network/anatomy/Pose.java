package org.lockstep.network.anatomy;

import java.util.List;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.network.Seat;
import org.lockstep.network.Stance;

/**
 * How one component stands.
 *
 * @param origin its own number for its state, if it is running
 * @param offers its visible events, as it does them itself
 * @param restless whether it can move by itself
 * @param hosting whether a network that it has started is running
 */
public record Pose(
        Seat.Condition condition,
        int origin,
        String text,
        Stance stance,
        List<String> offers,
        boolean restless,
        boolean hosting) {
    /** Whether it is ready for something though it is at no place of a script, as in a state of a drawing or a file. */
    public boolean isDrawn() {
        return condition == Seat.Condition.RUNNING
                && stance.equals(Stance.NOWHERE)
                && !hosting
                && !text.matches("(?s)STOP|SKIP|DIV|(RUN|CHAOS)\\(.*");
    }

    /** The offers in the given order and at most so many parts, with τ if it is restless; or else how it stands. */
    public List<String> summary(List<String> ordered, int most) {
        List<String> all = Stream.concat(
                        ordered.stream(), Stream.of(Alphabet.TAU_SYMBOL).filter(unused -> restless))
                .toList();
        if (all.size() > most) {
            return Stream.concat(
                            all.stream().limit(most - 1L),
                            Stream.of("+" + Words.number(all.size() - most + 1L) + " more"))
                    .toList();
        }
        return !all.isEmpty()
                ? all
                : List.of(
                        switch (condition) {
                            case ENDED -> "terminated";
                            case OFF -> "not running";
                            case FAULTY -> "a mistake";
                            case RUNNING, ENDING -> hosting ? "its parts run" : "nothing";
                        });
    }
}
