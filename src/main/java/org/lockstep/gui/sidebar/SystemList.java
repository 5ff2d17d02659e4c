package org.lockstep.gui.sidebar;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Choices;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Workspace;

/** The workspace's systems. Two buttons beside each tell and change whether it is the specification or the implementation. */
public final class SystemList {
    private final Document document;
    private final Question question;
    private final SystemActions actions;
    private final Choices<Entry> choices;
    private final Region root;

    @FXML
    private ListView<Entry> systems;

    @FXML
    private Button addSystem;

    @FXML
    private Button duplicateSystem;

    @FXML
    private Button renameSystem;

    @FXML
    private Button deleteSystem;

    private record Entry(String name, Set<View> roles, Optional<Path> link) {}

    public SystemList(Document document, Question question, SystemActions actions) {
        this.document = document;
        this.question = question;
        this.actions = actions;
        root = Views.load("systems", this);
        Controls.describe(addSystem, "New system", actions::create);
        Controls.describe(duplicateSystem, "Duplicate the selected system", actions::duplicate);
        Controls.describe(renameSystem, "Rename the selected system", actions::rename);
        Controls.describe(deleteSystem, "Delete the selected system", actions::delete);
        systems.setPlaceholder(Controls.placeholder("Press + to draw a system beside the script."));
        systems.setCellFactory(list -> new RowCell<>(this::row));
        systems.setContextMenu(new ContextMenu(actions.items().toArray(MenuItem[]::new)));
        choices = new Choices<>(systems, entry -> actions.selected().set(entry.name()));
        choices.onDelete(actions::delete);
        choices.onKey(KeyCode.F2, actions::rename);
        Updates.follow(
                Updates.soon(this::update), document.workspaceProperty(), question.posedProperty(), actions.selected());
    }

    Region root() {
        return root;
    }

    private void update() {
        Workspace workspace = document.workspace();
        choices.fill(
                workspace.names().stream().map(this::entry).toList(),
                entry -> entry.name().equals(actions.selected().get()));
        deleteSystem.setDisable(!actions.deletable().getValue());
        renameSystem.setDisable(workspace.isProcess(actions.selected().get()));
    }

    private Entry entry(String name) {
        Claim claim = question.claim();
        Set<View> roles = EnumSet.noneOf(View.class);
        if (claim instanceof Claim.Refines refines && refines.specification().equals(name)) {
            roles.add(View.SPECIFICATION);
        }
        if (claim.implementation().equals(name)) {
            roles.add(View.IMPLEMENTATION);
        }
        return new Entry(
                name,
                roles,
                document.workspace().source(name).orElse(null) instanceof LinkedFile file
                        ? Optional.of(file.path())
                        : Optional.empty());
    }

    private RowCell.Row row(Entry entry) {
        Label sign = new Label();
        entry.link().ifPresent(path -> {
            sign.setGraphic(new FontIcon(Feather.LINK));
            sign.setTooltip(Controls.tooltip("Linked to " + path));
        });
        return new RowCell.Row(
                sign,
                entry.name(),
                List.of(role("spec", entry, View.SPECIFICATION), role("impl", entry, View.IMPLEMENTATION)));
    }

    private Node role(String text, Entry entry, View view) {
        ToggleButton button = new ToggleButton(text);
        button.getStyleClass().add("role");
        button.setFocusTraversable(false);
        button.setSelected(entry.roles().contains(view));
        Controls.describe(button, "Use as the " + view.title().toLowerCase(Locale.ROOT), () -> {
            button.setSelected(true);
            question.use(entry.name(), view);
        });
        return button;
    }
}
