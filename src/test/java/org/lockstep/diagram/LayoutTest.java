package org.lockstep.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lockstep.Systems;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Router;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

class LayoutTest {
    private static Figure figure(Lts lts) {
        return new SystemFigures(lts, lts, Wording.SHORT, new Monitor()).whole();
    }

    /** What is wrong with a diagram: whatever covers something else, and arrows that miss their nodes. */
    static List<String> flaws(Diagram diagram) {
        List<String> flaws = new ArrayList<>();
        for (Diagram.Arrow arrow : diagram.arrows()) {
            Link link = arrow.link();
            if (Math.abs(diagram.shape(link.from())
                                    .orElseThrow()
                                    .outline()
                                    .distance(arrow.curve().start()))
                            > 0.5
                    || Math.abs(diagram.shape(link.to())
                                    .orElseThrow()
                                    .outline()
                                    .distance(arrow.curve().end()))
                            > 0.5) {
                flaws.add(link + " misses an outline");
            }
            for (Diagram.Shape shape : diagram.shapes()) {
                if (shape.outline().box().overlap(arrow.label()) > 0) {
                    flaws.add("the label of " + link + " covers " + shape.id());
                }
                if (!link.ends().contains(shape.id())
                        && arrow.curve().samples(3).stream()
                                .anyMatch(at -> shape.outline().distance(at) < 0)) {
                    flaws.add(link + " runs through " + shape.id());
                }
            }
            diagram.arrows().stream()
                    .filter(other -> !other.equals(arrow) && other.label().overlap(arrow.label()) > 0)
                    .forEach(other -> flaws.add("the labels of " + link + " and " + other.link() + " overlap"));
        }
        return flaws;
    }

    @Test
    void automaticLayoutsOfRandomSystemsHaveNoFlawsAndRepeat() {
        for (int seed = 0; seed < 60; seed++) {
            Figure figure = figure(Systems.random(new Random(seed * 7919L), 12));
            Placement placement = AutomaticLayout.place(figure, new Monitor());
            Diagram diagram = Router.route(figure, placement);
            assertThat(flaws(diagram)).as("seed %d", seed).isEmpty();
            assertThat(AutomaticLayout.place(figure, new Monitor())).isEqualTo(placement);
            assertThat(Router.route(figure, diagram.placement())).isEqualTo(diagram);
        }
    }

    @Test
    void oppositeAndParallelArrowsAndLoopsStayApartWhereverTheStatesAreDragged() {
        Figure figure = figure(Systems.of("p a q; p tau q; q b p; q tau p; q c q; q tau q"));
        for (int degrees = 0; degrees < 360; degrees += 15) {
            Point there = Point.atAngle(Math.toRadians(degrees)).times(150);
            Diagram diagram = Router.route(figure, Placement.NONE.withPositions(Map.of("p", Point.ORIGIN, "q", there)));
            assertThat(flaws(diagram)).as("at %d degrees", degrees).isEmpty();
            for (Diagram.Arrow arrow : diagram.arrows()) {
                assertThat(diagram.arrows())
                        .filteredOn(
                                other -> other.curve().distance(arrow.curve().at(0.5)) < 12)
                        .containsExactly(arrow);
            }
        }
    }

    @Test
    void anArrowSwervesRoundAStateInItsWayAndAnUnplacedStateFindsRoom() {
        Figure figure = figure(Systems.of("p a q; q b r; r c p; q d new"));
        Placement placed =
                Placement.NONE.withPositions(Map.of("p", Point.ORIGIN, "q", new Point(100, 0), "r", new Point(200, 0)));
        Diagram diagram = Router.route(figure, placed);
        assertThat(flaws(diagram)).isEmpty();
        assertThat(diagram.placement().positions())
                .containsAllEntriesOf(placed.positions())
                .containsKey("new");
    }

    @Test
    void twoLoopsOfOneStateStayApartHoweverCrowdedItIs() {
        Figure figure = figure(Systems.of("s d s; s tau s; s e t; u a v; w a x"));
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Map<String, Point> positions = new HashMap<>(Map.of("s", Point.ORIGIN));
            for (String other : List.of("t", "u", "v", "w", "x")) {
                positions.put(other, Point.atAngle(random.nextDouble(7)).times(random.nextDouble(50, 90)));
            }
            Diagram diagram = Router.route(figure, new Placement(positions, Map.of()));
            Point visible = Box.spanning(diagram.arrow(Link.of("s", "s", false))
                            .orElseThrow()
                            .curve()
                            .points())
                    .centre();
            Point internal = Box.spanning(diagram.arrow(Link.of("s", "s", true))
                            .orElseThrow()
                            .curve()
                            .points())
                    .centre();

            assertThat(visible.unit().dot(internal.unit())).isLessThan(0.7);
        }
    }
}
