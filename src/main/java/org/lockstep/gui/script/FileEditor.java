package org.lockstep.gui.script;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.input.MouseButton;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.assist.Symbol;
import org.lockstep.cspm.assist.Symbols;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.checking.Listed;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.code.Colouring;
import org.lockstep.gui.code.Editing;
import org.lockstep.gui.code.Gutter;
import org.lockstep.gui.code.Overlay;
import org.lockstep.gui.code.Tint;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.support.Texts;

/** One file of the script in its editor, with the marks of its problems, its assertions and the components. */
final class FileEditor implements Editing.Knowledge {
    final Path file;
    final Editing editing;

    private final ScriptModel model;
    private final CodeArea area;
    private SourceMarks marks = SourceMarks.of(Optional.empty(), "");

    /** Whether the text has been typed in since an assertion was last opened. */
    private boolean edited;

    FileEditor(Path file, ScriptModel model, Jobs jobs) {
        this.file = file;
        this.model = model;
        editing = new Editing(this, this::openAt, model.files().document(), jobs);
        area = editing.area();
        area.setId("script");
        area.setAccessibleText("Script");
        showText();
        area.moveTo(0);
        area.showParagraphAtTop(0);
        area.textProperty().addListener((observable, old, text) -> {
            edited = area.isFocused();
            model.files().type(file, text, area.getCurrentParagraph());
        });
        area.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress() && !event.isShortcutDown()) {
                openAtCaret();
            }
        });
    }

    @Override
    public Symbols symbols() {
        return model.files().analysis().symbols();
    }

    @Override
    public Optional<Symbol> symbolAt(int offset) {
        return model.symbolAt(file, offset);
    }

    @Override
    public List<Problem> problemsAt(int offset) {
        return model.problemsAt(file, offset);
    }

    int caret() {
        return area.getCaretPosition();
    }

    boolean hasMarks() {
        return !marks.marks().isEmpty();
    }

    void showText() {
        model.files().text(file).filter(text -> !text.equals(area.getText())).ifPresent(text -> {
            Edit change = Edit.between(area.getText(), text);
            int caret = caret();
            Texts.show(area, text);
            // After a change at many places, such as a renaming, the caret would end up at the last.
            if (change.from() <= caret && caret < change.to()) {
                area.moveTo(Math.min(caret, area.getLength()));
            } else if (area.isFocused()) {
                area.requestFollowCaret();
            }
        });
    }

    /** Asks the assertion that the caret is in, if it is in one. */
    void openAtCaret() {
        int line = area.getCurrentParagraph();
        Edit since = since();
        assertions()
                .filter(each -> since.carry(
                                each.place().orElseThrow().from(),
                                each.place().orElseThrow().to())
                        .filter(range -> editing.lineOf(range.from()) <= line && line <= editing.lineOf(range.to()))
                        .isPresent())
                .findFirst()
                .ifPresent(assertion -> {
                    edited = false;
                    model.open(assertion);
                });
    }

    /** Somebody who is typing wants the text to stay where it is. */
    void follow(Optional<Accounts.Moment> moment) {
        marks = SourceMarks.of(moment, file.toString());
        editing.colouring().mark(Colouring.Layer.COMPONENTS, marks.overlay());
        marks.chief().filter(unused -> !isBeingTypedIn()).ifPresent(site -> editing.reveal(site.line() - 1));
    }

    boolean isBeingTypedIn() {
        return edited && area.isFocused();
    }

    void showFindings() {
        List<Problem> problems = model.problems().getValue().stream()
                .filter(problem -> ScriptModel.isIn(file, problem.span()))
                .toList();
        editing.colouring()
                .mark(
                        Colouring.Layer.PROBLEMS,
                        new Overlay(
                                model.files().read(file).orElse(""),
                                problems.stream()
                                        .map(problem -> new Overlay.Stroke(
                                                new Range(
                                                        problem.span().from(),
                                                        problem.span().to()),
                                                isError(problem) ? Tint.MISTAKE : Tint.DOUBTFUL))
                                        .toList()));
        Edit since = since();
        Map<Integer, Gutter.Sign> signs = new HashMap<>();
        BiConsumer<Span, Gutter.Sign> put = (span, sign) -> since.carry(span.from(), span.from())
                .ifPresent(range -> signs.putIfAbsent(editing.lineOf(range.from()), sign));
        assertions().forEach(each -> {
            Mark mark = each.outcome().mark();
            put.accept(
                    each.place().orElseThrow(),
                    new Gutter.Sign(
                            mark.sign(), mark.styleClass(), each.outcome().remark()));
        });
        problems.forEach(problem -> put.accept(
                problem.span(),
                new Gutter.Sign(
                        "!", isError(problem) ? "mark-fails" : "mark-warning", Texts.sentence(problem.text()))));
        if (marks.text().equals(area.getText())) {
            marks.standing()
                    .forEach((line, names) -> signs.putIfAbsent(
                            line - 1,
                            new Gutter.Sign(
                                    "▸",
                                    "stands",
                                    Words.list(names, "and")
                                            + (names.size() == 1 ? " stands here." : " stand here."))));
        }
        editing.gutter().show(signs);
    }

    private Stream<Listed> assertions() {
        return model.assertions().getValue().stream()
                .filter(each -> each.place()
                        .filter(span -> ScriptModel.isIn(file, span))
                        .isPresent());
    }

    private Edit since() {
        return Edit.between(model.files().read(file).orElse(""), area.getText());
    }

    private void openAt(int line) {
        area.moveTo(line, 0);
        openAtCaret();
    }

    private static boolean isError(Problem problem) {
        return problem.severity() == Problem.Severity.ERROR;
    }
}
