package org.lockstep.gui.sidebar;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.lockstep.gui.checking.Listing;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.checking.Scheduler;
import org.lockstep.gui.checking.Verdicts;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Workspace;

/** The workspace's systems and assertions. Choosing an assertion asks it. */
public final class Sidebar {
    private final Document document;
    private final Question question;
    private final SystemActions actions;
    private final Region root;

    /** Whether the lists are being filled, so that a change of selection is not the user's. */
    private boolean updating;

    @FXML
    private ListView<String> systems;

    @FXML
    private ListView<Claim> claims;

    @FXML
    private Button addSystem;

    @FXML
    private Button duplicateSystem;

    @FXML
    private Button renameSystem;

    @FXML
    private Button deleteSystem;

    @FXML
    private Button addClaim;

    @FXML
    private Button removeClaim;

    @FXML
    private Button checkAll;

    public Sidebar(
            Document document, Question question, Scheduler scheduler, Verdicts verdicts, SystemActions actions) {
        this.document = document;
        this.question = question;
        this.actions = actions;
        root = Views.load("sidebar", this);
        Views.describe(addSystem, "New system", actions::create);
        Views.describe(duplicateSystem, "Duplicate the selected system", actions::duplicate);
        Views.describe(renameSystem, "Rename the selected system", actions::rename);
        Views.describe(deleteSystem, "Delete the selected system", actions::delete);
        Views.describe(addClaim, "Add the current check as an assertion", this::addAssertion);
        Views.describe(removeClaim, "Remove the selected assertion", this::removeAssertion);
        Views.describe(checkAll, "Check all assertions", () -> scheduler.checkAll(Listing.WORKSPACE));
        systems.setCellFactory(list -> new SystemCell(document, question));
        systems.setContextMenu(new ContextMenu(actions.items().toArray(MenuItem[]::new)));
        claims.setCellFactory(list -> new ClaimCell(verdicts));
        claims.setContextMenu(
                new ContextMenu(Items.item("Remove", this::removeAssertion), Items.item("Check All", checkAll::fire)));
        onChoice(systems, actions.selected()::set);
        onChoice(claims, question::ask);
        onKeys(systems, Map.of(KeyCode.DELETE, actions::delete, KeyCode.F2, actions::rename));
        onKeys(claims, Map.of(KeyCode.DELETE, this::removeAssertion));
        Views.follow(this::update, document.workspaceProperty(), question.posedProperty(), actions.selected());
    }

    public Region root() {
        return root;
    }

    public void addAssertion() {
        document.edit("Add Assertion", workspace -> workspace.withClaim(question.claim()));
    }

    public void removeAssertion() {
        document.edit("Remove Assertion", workspace -> workspace.withoutClaim(question.claim()));
    }

    private <T> void onChoice(ListView<T> list, Consumer<T> action) {
        list.getSelectionModel().selectedItemProperty().addListener((observable, old, item) -> {
            if (item != null && !updating) {
                action.accept(item);
            }
        });
    }

    private static void onKeys(ListView<?> list, Map<KeyCode, Runnable> keys) {
        list.setOnKeyPressed(
                event -> Optional.ofNullable(keys.get(event.getCode())).ifPresent(action -> {
                    event.consume();
                    action.run();
                }));
    }

    private void update() {
        Workspace workspace = document.workspace();
        boolean listed = workspace.claims().contains(question.claim());
        updating = true;
        fill(systems, workspace.names(), actions.selected().get());
        fill(claims, workspace.claims(), question.claim());
        updating = false;
        deleteSystem.setDisable(!actions.deletable().getValue());
        renameSystem.setDisable(workspace.isProcess(actions.selected().get()));
        addClaim.setDisable(listed);
        removeClaim.setDisable(!listed);
        checkAll.setDisable(workspace.claims().isEmpty());
    }

    private static <T> void fill(ListView<T> list, List<T> items, T selected) {
        if (!list.getItems().equals(items)) {
            list.getItems().setAll(items);
        }
        if (!items.contains(selected)) {
            list.getSelectionModel().clearSelection();
        } else if (!selected.equals(list.getSelectionModel().getSelectedItem())) {
            list.getSelectionModel().select(selected);
        }
    }
}
