package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lockstep.diagram.figure.View.IMPLEMENTATION;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.layout.Part;

class PicturesWindowTest extends WindowFixture {
    private Placement placement(View view) {
        return read(() -> canvas(view).diagram().placement());
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL_FORM", "PRODUCT"})
    void aMendedPictureIsSavedUndoneAndTidied(View view) throws Exception {
        open();
        keys(KeyCode.END);
        Placement automatic = placement(view);
        Diagram.Shape first = read(() -> canvas(view).diagram().shapes().get(0));
        Point2D centre = onScreen(view, first.outline().centre());

        dragBetween(centre, centre.add(0, 40));
        Placement mended = placement(view);
        assertThat(mended.positions().get(first.id()).y())
                .isGreaterThan(first.outline().centre().y() + 15);

        Path file = folder.resolve("mended.lockstep");
        prompts.willAnswer(file);
        choose("File", "Save As");
        choose("Edit", "Undo");
        assertThat(placement(view)).isEqualTo(automatic);

        choose("Edit", "Redo");
        prompts.willAnswer(file);
        choose("File", "Open");
        keys(KeyCode.END);
        assertThat(placement(view).positions()).isEqualTo(mended.positions());

        choose("View", "Focus", view.title());
        choose("Edit", "Tidy");
        assertThat(placement(view)).isEqualTo(automatic);
    }

    @Test
    void aLargeSystemHasAMapOfAllItsStates() throws Exception {
        open(Files.writeString(
                folder.resolve("s.csp"), "channel a\nC(n) = n < 300 & a -> C(n + 1)\nassert C(0) :[deadlock free]\n"));
        settle();
        choose("View", "Focus", IMPLEMENTATION.title());
        choose("View", "Map of All");

        assertThat(read(() -> lookup("#subtitle").queryAllAs(Labeled.class).stream()
                        .map(Labeled::getText)
                        .toList()))
                .contains("C(0) · all 301 states");
    }

    @Test
    void everyExampleOpensOnALaptopWithItsStepInSightAndNoLabelCut() throws Exception {
        open();
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(740);
        });
        for (Example example : EnumSet.complementOf(EnumSet.of(Example.LADDER))) {
            choose("Examples", example.shelf().title().replace("_", ""), example.title());
            if (read(() ->
                    lookup("#show-states").tryQuery().filter(Node::isVisible).isPresent())) {
                interact(
                        () -> lookup("#show-states").queryAs(ToggleButton.class).fire());
            }
            choose("View", "Focus", "Witness");
            keys(KeyCode.END);
            for (View view : View.values()) {
                if (!read(() -> bench.layout().isShown(Part.of(view)))) {
                    continue;
                }
                List<String> current = marked(view, Look.CURRENT);
                Diagram diagram = read(() -> canvas(view).diagram());
                assertThat(Stream.concat(
                                diagram.shapes().stream()
                                        .flatMap(shape -> Stream.of(
                                                shape.node().label(),
                                                shape.node().detail())),
                                diagram.arrows().stream()
                                        .map(arrow -> arrow.edge().label())))
                        .as("%s, %s", example, view)
                        .noneMatch(label -> label.contains("…"));
                if (!current.isEmpty()) {
                    Box visible = read(() -> canvas(view).viewport().visible());
                    assertThat(current)
                            .as("%s, %s", example, view)
                            .anyMatch(label ->
                                    visible.contains(outline(view, label).box()));
                }
            }
        }
    }
}
