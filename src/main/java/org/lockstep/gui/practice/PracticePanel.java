package org.lockstep.gui.practice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Choices;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** The sheet's exercises with the student's progress, beside the place where one is answered. */
public final class PracticePanel {
    private final Document document;
    private final PracticeModel model;
    private final Computed<List<Progress>> progress;
    private final Choices<Row> choices;
    private final AnswerSheet answers;
    private final Region root;

    @FXML
    private HBox frame;

    @FXML
    private Node sheet;

    @FXML
    private ListView<Row> exercises;

    @FXML
    private Label score;

    private record Row(int index, Exercise exercise, Mark mark) {}

    /** The context menu of the list has the lecturer's commands, and {@code onwards} goes under the notes. */
    public PracticePanel(PracticeModel model, List<MenuItem> commands, Node onwards, Jobs jobs) {
        this.model = model;
        document = model.document();
        progress = new Computed<>(jobs.background());
        root = Views.load("practice", this);
        answers = new AnswerSheet(model, onwards);
        frame.getChildren().add(answers.root());
        exercises.setCellFactory(list -> new RowCell<>(PracticePanel::row));
        exercises.setContextMenu(new ContextMenu(commands.toArray(MenuItem[]::new)));
        choices = new Choices<>(exercises, row -> {
            if (row.index() < document.workspace().exercises().size()) {
                model.start(row.index());
            }
        });
        Updates.follow(this::assess, document.workspaceProperty(), root.sceneProperty());
        Updates.follow(Updates.soon(this::update), document.workspaceProperty(), model.place(), progress.state());
    }

    public Region root() {
        return root;
    }

    private void assess() {
        Workspace workspace = document.workspace();
        if (root.getScene() == null || workspace.exercises().isEmpty()) {
            progress.say("");
        } else {
            progress.compute(job -> Progress.of(workspace, job.monitor()));
        }
    }

    private void update() {
        List<Exercise> all = document.workspace().exercises();
        List<Row> rows = IntStream.range(0, all.size())
                .mapToObj(index -> new Row(
                        index,
                        all.get(index),
                        progress(all.get(index)).map(Progress::mark).orElse(Mark.UNKNOWN)))
                .toList();
        choices.fill(rows, row -> model.index().equals(OptionalInt.of(row.index())));
        Controls.present(sheet, !rows.isEmpty());
        score.setText(points(rows.stream().filter(row -> row.mark() == Mark.HOLDS)) + " of " + points(rows.stream())
                + " points");
        answers.warnOf(model.exercise()
                .get()
                .flatMap(this::progress)
                .map(Progress::altered)
                .orElse(List.of()));
    }

    /** That of a moment ago will do. */
    private Optional<Progress> progress(Exercise exercise) {
        return progress.value().stream()
                .flatMap(List::stream)
                .filter(each -> each.exercise().answered(exercise.response()).equals(exercise))
                .findFirst();
    }

    private static String points(Stream<Row> rows) {
        return Exercise.Brief.total(rows.map(row -> row.exercise().brief().points()))
                .toPlainString();
    }

    private static RowCell.Row row(Row row) {
        Label sign = new Label();
        sign.getStyleClass().add("sign");
        Controls.show(row.mark(), sign);
        if (row.mark() == Mark.UNKNOWN) {
            sign.setText("○");
        }
        return new RowCell.Row(sign, (row.index() + 1) + ". " + row.exercise().title(), List.of());
    }
}
