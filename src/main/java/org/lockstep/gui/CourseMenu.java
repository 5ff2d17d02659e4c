package org.lockstep.gui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.sheet.Grading;
import org.lockstep.gui.sheet.Handouts;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;

/** Writing a sheet of exercises, handing it out, and grading it. */
record CourseMenu(Document document, List<MenuItem> editing, Handouts handouts, Grading grading, Window window) {
    Menu make() {
        ObservableValue<Boolean> set = document.workspaceProperty()
                .map(workspace -> !workspace.exercises().isEmpty());
        Menu menu = Items.menu("C_ourse", editing.toArray(MenuItem[]::new));
        menu.getItems().add(Items.separator());
        handouts.items().forEach(item -> menu.getItems().add(Items.when(set, item)));
        menu.getItems()
                .addAll(
                        Items.separator(),
                        Items.when(set, Items.item("_Grade Submissions…", () -> grading.start(window))));
        return menu;
    }

    /** The button that is there while a lesson other than the last is open. */
    static Node nextLesson(Document document, Consumer<Example> open) {
        Button next = new Button();
        next.setId("nextLesson");
        next.setOnAction(event -> Example.lessonAfter(document.workspace()).ifPresent(open));
        Updates.follow(
                () -> {
                    Optional<Example> lesson = Example.lessonAfter(document.workspace());
                    next.setText("Next: " + lesson.map(Example::title).orElse(""));
                    Controls.present(next, lesson.isPresent());
                },
                document.workspaceProperty());
        return new HBox(next);
    }
}
