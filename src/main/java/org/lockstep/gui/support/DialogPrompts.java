package org.lockstep.gui.support;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.lockstep.format.FileType;
import org.lockstep.format.Text;
import org.lockstep.gui.document.Prompts;

/** Asks the user in dialogs over the window. */
public final class DialogPrompts implements Prompts {
    private static final double WIDTH = 520;
    private static final int COLUMNS = 80;

    private final Stage owner;
    private File folder = new File("").getAbsoluteFile();

    public DialogPrompts(Stage owner) {
        this.owner = owner;
    }

    @Override
    public <C extends Choice> Optional<C> choose(String question, String detail, List<C> choices) {
        Map<ButtonType, C> buttons = new LinkedHashMap<>();
        for (C choice : choices) {
            buttons.put(
                    new ButtonType(
                            choice.label(),
                            buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT),
                    choice);
        }
        Dialog<ButtonType> dialog = dialog(question, Controls.paragraph(detail));
        dialog.getDialogPane().getButtonTypes().addAll(buttons.keySet());
        dialog.getDialogPane().getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return dialog.showAndWait().map(buttons::get);
    }

    @Override
    public Optional<String> text(
            String title, String label, String initial, Function<String, Optional<String>> objection) {
        TextField field = new TextField(initial);
        field.setAccessibleText(label);
        Label complaint = Controls.paragraph("");
        complaint.getStyleClass().add("danger");
        Dialog<ButtonType> dialog = dialog(title, new VBox(8, Controls.paragraph(label), field, complaint));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane()
                .lookupButton(ButtonType.OK)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> objection
                                .apply(Text.canonical(field.getText().strip()))
                                .ifPresent(reason -> {
                                    complaint.setText(reason);
                                    event.consume();
                                }));
        Platform.runLater(field::requestFocus);
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(ok -> Text.canonical(field.getText().strip()));
    }

    @Override
    public Optional<Path> fileToOpen(String title, List<FileType> types) {
        Stream<String> packed =
                Stream.of(FileType.GZIP).filter(gzip -> !Collections.disjoint(types, FileType.systems()));
        FileChooser chooser = chooser(
                title,
                Stream.concat(types.stream().flatMap(type -> type.extensions().stream()), packed)
                        .toList());
        return Modal.during(owner, () -> chosen(chooser.showOpenDialog(owner)));
    }

    @Override
    public Optional<Path> nameToSave(String title, String suggestedName, FileType type) {
        FileChooser chooser = chooser(title, type.extensions());
        chooser.setInitialFileName(suggestedName);
        return Modal.during(owner, () -> chosen(chooser.showSaveDialog(owner)));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return Modal.during(owner, () -> chosen(chooser.showDialog(owner)));
    }

    @Override
    public void inform(String title, String text) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.setWrapText(true);
        area.setAccessibleText(title);
        area.setPrefRowCount(Math.min(
                26,
                2 + text.lines().mapToInt(line -> 1 + line.length() / COLUMNS).sum()));
        Dialog<ButtonType> dialog = dialog(title, area);
        dialog.getDialogPane().setPrefWidth(WIDTH * 1.25);
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);
        dialog.getDialogPane()
                .getButtonTypes()
                .addAll(copy, new ButtonType("Close", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Texts.copy(title + "\n\n" + text);
            event.consume();
        });
        dialog.setResizable(true);
        dialog.show();
    }

    private Dialog<ButtonType> dialog(String header, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        Modal.over(owner, dialog);
        dialog.setTitle("Lockstep");
        dialog.setHeaderText(header);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().setPrefWidth(WIDTH);
        return dialog;
    }

    private FileChooser chooser(String title, List<String> extensions) {
        List<String> patterns =
                extensions.stream().map(extension -> "*" + extension).toList();
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(String.join(" ", patterns), patterns));
        // GTK takes *.* by the letter, and would leave out a file without an extension.
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "All files",
                        System.getProperty("os.name").equals("Linux") ? List.of("*.*", "*") : List.of("*.*")));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
