package org.lockstep.gui.help;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.lockstep.gui.support.Choices;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Views;

/** The manual in a window of its own: its pages, or the sections that mention a word, beside the text. */
public final class Manual {
    public static final String FIRST_PAGE = "README.md";
    public static final String REFERENCE = "docs/cspm.md";

    private final List<Page> pages = Page.all();
    private final Map<Page.Section, Region> typeset = new HashMap<>();
    private final Choices<Page.Section> choices;
    private final Region root;
    private Page.Section current = pages.get(0).sections().get(0);

    @FXML
    private TextField topic;

    @FXML
    private ListView<Page.Section> contents;

    @FXML
    private ScrollPane sheet;

    @FXML
    private VBox text;

    private Manual() {
        root = Views.load("manual", this);
        contents.setPlaceholder(Controls.placeholder("No section mentions that."));
        contents.setCellFactory(list -> new RowCell<>(this::row));
        choices = new Choices<>(contents, section -> Platform.runLater(() -> show(section)));
        topic.textProperty().addListener((observable, old, words) -> list());
        topic.setOnAction(event -> contents.getSelectionModel().selectNext());
    }

    /** The main window stays usable, so that what is read can be tried. */
    public static void show(Window owner, String page) {
        Stage stage = Window.getWindows().stream()
                .filter(window -> window.getUserData() instanceof Manual)
                .map(Stage.class::cast)
                .findFirst()
                .orElseGet(() -> open(owner));
        ((Manual) stage.getUserData()).follow(page);
        stage.toFront();
    }

    private static Stage open(Window owner) {
        Manual manual = new Manual();
        Stage stage = new Stage();
        Scene scene = new Scene(manual.root);
        Bindings.bindContent(scene.getStylesheets(), owner.getScene().getStylesheets());
        scene.getAccelerators().put(KeyCombination.valueOf("Esc"), stage::close);
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+F"), manual.topic::requestFocus);
        stage.initOwner(owner);
        stage.setTitle("Lockstep Manual");
        stage.setUserData(manual);
        stage.setScene(scene);
        stage.show();
        return stage;
    }

    private void follow(String link) {
        String[] parts = link.split("#", 2);
        List<Page.Section> sections = page(parts[0]).sections();
        show(sections.stream()
                .filter(section -> parts.length > 1 && section.anchor().equals(parts[1]))
                .findFirst()
                .orElse(sections.get(0)));
    }

    private void show(Page.Section section) {
        current = section;
        if (!typeset.containsKey(section)) {
            typeset.clear();
            Typesetter typesetter = new Typesetter(section.page(), this::follow);
            page(section.page())
                    .sections()
                    .forEach(each -> typeset.put(each, typesetter.blocks(each.blocks().stream())));
            text.getChildren()
                    .setAll(page(section.page()).sections().stream()
                            .map(typeset::get)
                            .toList());
        }
        list();
        root.applyCss();
        root.layout();
        double beyond = text.getHeight() - sheet.getViewportBounds().getHeight();
        sheet.setVvalue(
                beyond <= 0 || isTitle(section)
                        ? 0
                        : Math.min(1, requireNonNull(typeset.get(section)).getLayoutY() / beyond));
    }

    private void list() {
        String words = topic.getText().strip();
        choices.fill(
                pages.stream()
                        .flatMap(page -> page.sections().stream())
                        .filter(section -> words.isEmpty()
                                ? isTitle(section) || section.page().equals(current.page())
                                : section.mentions(words))
                        .toList(),
                current::equals);
    }

    private RowCell.Row row(Page.Section section) {
        boolean searching = !topic.getText().isBlank();
        return new RowCell.Row(
                new Label(isTitle(section) || searching ? "" : "  "),
                searching && !isTitle(section)
                        ? page(section.page()).title() + " ▸ " + section.title()
                        : section.title(),
                List.of());
    }

    private boolean isTitle(Page.Section section) {
        return page(section.page()).sections().get(0).equals(section);
    }

    private Page page(String path) {
        return pages.stream()
                .filter(page -> page.path().equals(path))
                .findFirst()
                .orElseThrow();
    }
}
