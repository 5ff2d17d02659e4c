package org.lockstep.gui.code;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Range;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Views;

/** Finds and replaces in the editor that is in front, and counts what it finds. */
public final class FindBar {
    private static final String NAME_PART = "[\\p{L}\\d_']";

    private final Supplier<Editing> editor;
    private final BiConsumer<String, String> rewrite;
    private final Region root;
    private List<Range> found = List.of();

    /** What Replace All has left, and what to say for as long as the text stays so. */
    private Map<String, String> replaced = Map.of();

    private Optional<Editing> marked = Optional.empty();

    @FXML
    private TextField sought;

    @FXML
    private Label matches;

    @FXML
    private ToggleButton matchCase;

    @FXML
    private ToggleButton wholeWords;

    @FXML
    private Button findPrevious;

    @FXML
    private Button findNext;

    @FXML
    private Button closeFind;

    @FXML
    private TextField replacement;

    @FXML
    private Button replaceOne;

    @FXML
    private Button replaceAll;

    /** {@code rewrite} is given the name of an edit, and the whole text after it. */
    public FindBar(Supplier<Editing> editor, BiConsumer<String, String> rewrite) {
        this.editor = editor;
        this.rewrite = rewrite;
        root = Views.load("find", this);
        Controls.present(root, false);
        Controls.describe(matchCase, "Tell capitals from small letters", this::seek);
        Controls.describe(wholeWords, "Only whole words", this::seek);
        Controls.describe(findPrevious, "Previous (Shift+F3)", this::previous);
        Controls.describe(findNext, "Next (F3)", this::next);
        Controls.describe(closeFind, "Close (Esc)", () -> {
            close();
            editor.get().area().requestFocus();
        });
        Controls.describe(replaceOne, "Replace this one, and go to the next", this::replace);
        Controls.describe(replaceAll, "Replace all in this file", this::replaceAll);
        sought.textProperty().addListener((observable, old, text) -> seek());
        sought.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                (event.isShiftDown() ? findPrevious : findNext).fire();
            }
        });
        replacement.setOnAction(event -> replace());
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                closeFind.fire();
            }
        });
    }

    public Region root() {
        return root;
    }

    /** With what is selected, if that is within a line. */
    public void open() {
        Controls.present(root, true);
        String selected = editor.get().area().getSelectedText();
        if (!selected.isEmpty() && !selected.contains("\n")) {
            sought.setText(selected);
        }
        refresh();
        sought.requestFocus();
        sought.selectAll();
    }

    public void close() {
        Controls.present(root, false);
        refresh();
    }

    public void next() {
        step(() -> goFrom(editor.get().selection().to()));
    }

    public void previous() {
        step(() -> {
            int caret = editor.get().selection().from();
            go(found.stream()
                    .filter(range -> range.from() < caret)
                    .reduce((earlier, later) -> later)
                    .or(() -> found.stream().reduce((earlier, later) -> later)));
        });
    }

    /** For when the text, the selection or the editor in front has changed. */
    public void refresh() {
        marked.ifPresent(last -> last.colouring().mark(Colouring.Layer.MATCHES, Overlay.NONE));
        marked = root.isVisible() ? Optional.of(editor.get()) : Optional.empty();
        marked.ifPresent(front -> {
            String text = front.area().getText();
            found = sought.getText().isEmpty()
                    ? List.of()
                    : pattern()
                            .matcher(text)
                            .results()
                            .map(match -> new Range(match.start(), match.end()))
                            .toList();
            front.colouring().mark(Colouring.Layer.MATCHES, Overlay.of(text, found, Tint.FOUND));
            int current = found.indexOf(front.selection());
            matches.setText(
                    replaced.containsKey(text)
                            ? replaced.get(text)
                            : sought.getText().isEmpty()
                                    ? ""
                                    : found.isEmpty()
                                            ? "none"
                                            : current < 0
                                                    ? Words.number(found.size()) + " found"
                                                    : Words.number(current + 1L) + " of " + Words.number(found.size()));
            Controls.markFault(sought, found.isEmpty());
            Stream.of(replaceOne, replaceAll).forEach(button -> button.setDisable(found.isEmpty()));
        });
    }

    private Pattern pattern() {
        String literal = Pattern.quote(sought.getText());
        return Pattern.compile(
                wholeWords.isSelected() ? "(?<!" + NAME_PART + ")" + literal + "(?!" + NAME_PART + ")" : literal,
                matchCase.isSelected() ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private void step(Runnable move) {
        replaced = Map.of();
        Controls.present(root, true);
        refresh();
        move.run();
    }

    private void seek() {
        replaced = Map.of();
        refresh();
        goFrom(editor.get().selection().from());
    }

    /** Goes round to the top. */
    private void goFrom(int offset) {
        go(Stream.concat(found.stream().filter(range -> range.from() >= offset), found.stream())
                .findFirst());
    }

    private void go(Optional<Range> match) {
        match.ifPresent(editor.get()::select);
        refresh();
    }

    private void replace() {
        refresh();
        Range selected = editor.get().selection();
        boolean onMatch = found.contains(selected);
        if (onMatch) {
            rewrite("Replace", List.of(selected));
        }
        goFrom(selected.from() + (onMatch ? replacement.getLength() : 0));
    }

    private void replaceAll() {
        refresh();
        int count = found.size();
        rewrite("Replace All", found);
        replaced = Map.of(editor.get().area().getText(), Words.number(count) + " replaced");
        refresh();
    }

    private void rewrite(String name, List<Range> ranges) {
        rewrite.accept(
                name,
                Edit.apply(
                        editor.get().area().getText(),
                        ranges.stream()
                                .map(range -> new Edit(range.from(), range.to(), replacement.getText()))
                                .toList()));
        refresh();
    }
}
