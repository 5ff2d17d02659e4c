package org.lockstep.diagram.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;

class CarryoverTest {
    private static Figure figure(Lts lts) {
        return new SystemFigures(lts, lts, Wording.SHORT, new Monitor()).around(List.of(), List.of());
    }

    private static Lts ring(int states, String... extra) {
        LtsBuilder ring = new LtsBuilder("s0");
        IntStream.range(0, states).forEach(state -> ring.add("s" + state, "a", "s" + (state + 1) % states));
        Stream.of(extra).map(line -> line.split(" ")).forEach(parts -> ring.add(parts[0], parts[1], parts[2]));
        return ring.build();
    }

    @Test
    void afterASmallEditTheOtherNodesStayAndThePictureIsTrue() {
        Diagram before = AutomaticLayout.of(figure(ring(16)), Room.PANE, new Monitor());
        Diagram after = AutomaticLayout.after(before, figure(ring(16, "s3 b new")), new Monitor())
                .orElseThrow();
        assertThat(after.placement().positions())
                .hasSize(17)
                .containsAllEntriesOf(before.placement().positions());
        assertThat(Flaws.of(after).lies()).isZero();
    }

    @Test
    void anotherFigureIsLaidOutAfresh() {
        assertThat(AutomaticLayout.after(
                        AutomaticLayout.of(figure(ring(16)), Room.PANE, new Monitor()),
                        figure(ring(24)),
                        new Monitor()))
                .isEmpty();
    }
}
