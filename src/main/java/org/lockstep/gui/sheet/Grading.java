package org.lockstep.gui.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.lockstep.base.Words;
import org.lockstep.course.Grade;
import org.lockstep.course.Grader;
import org.lockstep.course.Submissions;
import org.lockstep.format.FileType;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.support.ColumnFit;
import org.lockstep.gui.support.Grids;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Marks a folder of submissions against the open sheet, and shows the table. */
public final class Grading {
    private final Document document;
    private final Outputs outputs;
    private final Prompts prompts;
    private final Notices notices;
    private final Jobs.Slot slot;

    public Grading(Document document, Outputs outputs, Prompts prompts, Jobs jobs, Notices notices) {
        this.document = document;
        this.outputs = outputs;
        this.prompts = prompts;
        this.notices = notices;
        slot = jobs.foreground();
    }

    public void start(Window owner) {
        Workspace sheet = document.workspace();
        String title = document.title();
        Optional<Path> own = document.file().get().map(WorkspaceFile::path);
        prompts.folder("The Folder of Submissions")
                .ifPresent(folder -> slot.start(
                        job -> {
                            Grader grader = new Grader(sheet, title, Grader.USUAL_LIMIT, job.monitor());
                            return Submissions.in(List.of(folder), own).stream()
                                    .map(grader::grade)
                                    .toList();
                        },
                        grades -> show(grades, owner),
                        notices::report));
    }

    private void show(List<Grade> grades, Window owner) {
        TableView<Grade> table = new TableView<>(FXCollections.observableArrayList(grades));
        table.setId("grades");
        table.getStyleClass().add("compact");
        ColumnFit.install(table);
        Grids.column(table, "File", Grade::file);
        Grids.column(table, "Variant", Grade::student)
                .setVisible(grades.stream().anyMatch(grade -> !grade.student().isEmpty()));
        Grids.column(table, "Score", grade -> grade.score() + " of " + grade.outOf());
        IntStream.range(0, grades.get(0).items().size())
                .forEach(index -> Grids.column(
                        table,
                        Integer.toString(index + 1),
                        grade -> grade.error().isPresent()
                                ? "?"
                                : grade.items().get(index).judgement().yes() ? "✓" : "✗"));
        TextArea reasons = new TextArea();
        reasons.setId("reasons");
        reasons.setAccessibleText("Why marks were lost");
        reasons.setEditable(false);
        reasons.setWrapText(true);
        reasons.setPrefRowCount(8);
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, grade) -> reasons.setText(
                        grade == null
                                ? ""
                                : grade.remarks(grades).isEmpty()
                                        ? "Every answer is right."
                                        : String.join("\n", grade.remarks(grades))));
        table.getSelectionModel().selectFirst();
        table.setPrefSize(760, 280);
        VBox.setVgrow(table, Priority.ALWAYS);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle("The Marks of " + Words.count(grades.size(), "Submission"));
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(new VBox(8, table, reasons));
        ButtonType save = new ButtonType("Save as CSV…", ButtonBar.ButtonData.LEFT);
        dialog.getDialogPane().getButtonTypes().addAll(save, ButtonType.CLOSE);
        dialog.getDialogPane().lookupButton(save).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            save(grades);
        });
        dialog.show();
    }

    /** Without a byte order mark, Excel takes the file for one in the machine's own code page. */
    private void save(List<Grade> grades) {
        outputs.saveText("Save the Marks", "marks", FileType.foreign("Table", ".csv"), "\uFEFF" + Grade.csv(grades));
    }
}
