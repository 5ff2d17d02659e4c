package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.layout.Arrangement;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Panel;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.Seam;

class ArrangementsWindowTest extends WindowFixture {
    @Override
    Settings settings() {
        return Settings.load(folder.resolve("home"));
    }

    private Layout.State layout() {
        return read(bench.layout().state()::get);
    }

    private double width(String query) {
        return read(() -> lookup(query).query().getLayoutBounds().getWidth());
    }

    private void resize(double width, double height) {
        interact(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        settle();
    }

    /** A title bar and a task bar take the rest of a screen of 1366×768. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noExampleHasClippedTextInAnyArrangementOnALaptop(boolean presenting) throws Exception {
        open();
        resize(1366, 705);
        interact(() -> bench.settings().presenting().set(presenting));
        Set<String> clipped = new LinkedHashSet<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Example example : Example.values()) {
            if (example == Example.LADDER) {
                prompts.willAnswer("5, 3");
            }
            choose("Examples", example.shelf().title().replace("_", ""), example.title());
            interact(bench.stepper()::last);
            for (Arrangement arrangement : read(bench.layout()::arrangements)) {
                read(() -> {
                    bench.layout().choose(arrangement);
                    return true;
                });
                for (Panel panel : layout().panels()) {
                    // The tabs behind the first are seen once with each example, where there is least room.
                    if (panel == layout().panels().get(0) || seen.add(List.of(example, panel))) {
                        read(() -> {
                            bench.layout().show(panel);
                            return true;
                        });
                        clipped().forEach(text -> clipped.add(example + " " + arrangement + " " + panel + " " + text));
                    }
                }
            }
        }

        assertThat(clipped).isEmpty();
    }

    /** Some controls take a few frames to find their size. */
    private List<String> clipped() {
        List<String> found = List.of();
        for (int frame = 0; frame < 4 && (frame == 0 || !found.isEmpty()); frame++) {
            settle();
            found = read(() -> Clipping.in(stage.getScene()));
        }
        return found;
    }

    @Test
    void textThatIsCutIsFound() throws Exception {
        open();
        interact(() -> {
            Labeled check = lookup("#explanation").queryLabeled();
            check.setWrapText(false);
            check.setMaxWidth(60);
        });
        assertThat(clipped()).singleElement().asString().startsWith("shortened: After");
    }

    @Test
    void whatIsOpenedChoosesTheArrangement() throws Exception {
        open();
        assertThat(layout().shown()).contains(Part.NORMAL_FORM, Part.PRODUCT);
        choose("File", "New");
        assertThat(layout().arrangement()).isEqualTo(Arrangement.DRAW);
        assertThat(layout().shown()).containsExactly(Part.LISTS, Part.SPECIFICATION, Part.IMPLEMENTATION, Part.PANELS);
        choose("File", "New Script");
        assertThat(layout().arrangement()).isEqualTo(Arrangement.WRITE);
        assertThat(read(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("script");
        prompts.willAnswer(Path.of("samples/philosophers.csp"), Path.of("samples/exercises.lockstep"));
        choose("File", "Open…");
        assertThat(layout().shown()).containsExactly(Part.SCRIPT, Part.LISTS, Part.CHART, Part.STRUCTURE, Part.PANELS);
        choose("File", "Open…");
        assertThat(layout().front()).isEqualTo(Panel.PRACTICE);
    }

    @Test
    void everyPaneIsHiddenEnlargedAndBroughtBack() throws Exception {
        open(Path.of("samples/philosophers.csp"));
        Set<Part> all = layout().shown();
        Map<Part, String> panes = Map.of(
                Part.SCRIPT,
                ".script",
                Part.LISTS,
                "#lists",
                Part.CHART,
                "#chart-pane",
                Part.STRUCTURE,
                "#structure-pane",
                Part.PANELS,
                "#panels");
        for (Part part : all) {
            String pane = panes.get(part);
            click(pane + " .enlarge");
            assertThat(width(pane)).as(pane).isEqualTo(stage.getScene().getWidth());
            keys(KeyCode.F4);
            assertThat(layout().shown()).isEqualTo(all);
            click(pane + " .hide");
            assertThat(lookup(pane).tryQuery()).isEmpty();
            choose("View", "Panes", part.title());
            assertThat(layout().shown()).isEqualTo(all);
        }
    }

    @Test
    void sizesHiddenPanesAndTheThemeAreRememberedForOneArrangement() throws Exception {
        open();
        choose("View", "Dark");
        choose("View", "Panes", "Explored product");
        double usual = width("#lists");
        Bounds lists = read(() ->
                lookup("#lists").query().localToScreen(lookup("#lists").query().getLayoutBounds()));
        dragBetween(
                new Point2D(lists.getMaxX() + 1, lists.getCenterY()),
                new Point2D(lists.getMaxX() + 101, lists.getCenterY()));
        interact(stage::close);

        open();
        assertThat(bench.settings().palette().get()).isEqualTo(Palette.DARK);
        assertThat(width("#lists")).isBetween(usual + 95, usual + 105);
        assertThat(layout().shown()).contains(Part.NORMAL_FORM).doesNotContain(Part.PRODUCT);
        click("#arrange-debug");
        assertThat(width("#lists")).isEqualTo(usual);
        click("#arrange-algorithm");
        choose("View", "Panes", "Reset");
        assertThat(width("#lists")).isEqualTo(usual);
        assertThat(layout().shown()).contains(Part.PRODUCT);
    }

    @Test
    void aScriptKeepsItsShareOfAWindowThatHasGrown() throws Exception {
        open();
        resize(1100, 650);
        resize(1900, 1100);
        choose("Examples", "CSPM Scripts", "Buffers");
        assertThat(width(".script")).isBetween(600.0, 750.0);
    }

    @Test
    void theSettingsOfTheFirstReleaseAreKept() throws Exception {
        Files.copy(
                getClass().getResourceAsStream("settings-version-1.properties"),
                Files.createDirectories(folder.resolve("home")).resolve("settings.properties"));
        open();
        interact(stage::close);
        open();
        assertThat(List.of(stage.getWidth(), stage.getHeight())).containsExactly(1400.0, 920.0);
        assertThat(bench.settings().palette().get()).isEqualTo(Palette.DARK);
        assertThat(bench.settings().snapToGrid().get()).isTrue();
        assertThat(bench.settings().recent()).containsExactly(Path.of("models/atm.lockstep"));
        assertThat(layout().shares())
                .containsEntry(Seam.BESIDE_LISTS, 0.25)
                .containsEntry(Seam.BESIDE_SCRIPT, 0.4)
                .containsEntry(Seam.BETWEEN_VIEWS, 0.6)
                .containsEntry(Seam.ABOVE_WORKINGS, 0.45)
                .containsEntry(Seam.ABOVE_PANELS, 0.5);
    }

    @Test
    void theManualIsSearchedAndItsLinksAreFollowed() throws Exception {
        open();
        choose("Help", "CSPM Reference");
        Stage manual = (Stage) window("Lockstep Manual");
        try {
            assertThat(read(() -> lookup(".h1 Text").queryText().getText())).startsWith("CSPM");
            interact(() -> lookup("#topic").queryTextInputControl().setText("LOCKSTEP_HOME"));
            assertThat(rows("#contents")).anyMatch(row -> row.startsWith("The window ▸"));
            choose("Help", "Manual");
            List<String> titles = new ArrayList<>();
            for (Hyperlink link : lookup(".entry .hyperlink").queryAllAs(Hyperlink.class)) {
                interact(link::fire);
                titles.add(read(() -> lookup(".h1 Text").queryText().getText()));
            }
            assertThat(titles)
                    .doesNotHaveDuplicates()
                    .hasSize(Path.of("docs").toFile().list((parent, name) -> name.endsWith(".md")).length);
        } finally {
            interact(manual::close);
        }
    }

    @Test
    void aNoticeIsLightInTheDarkTheme() throws Exception {
        open();
        choose("View", "Dark");
        choose("Examples", "Drawings", "Traces");
        assertThat(read(() -> ((Color) lookup("#notice").queryLabeled().getTextFill()).getBrightness()))
                .isGreaterThan(0.7);
    }
}
