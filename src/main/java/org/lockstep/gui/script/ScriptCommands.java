package org.lockstep.gui.script;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.support.Items;

/** What can be done in the script, from a menu, a list or the keys. The panel is made when there first is a script. */
public final class ScriptCommands {
    private static final int MOST_REMEMBERED = 50;

    private final ScriptModel model;
    private final Layout layout;
    private final Settings settings;
    private final Prompts prompts;
    private final Supplier<ScriptPanel> panel;
    private final ObservableValue<Boolean> scripted;

    /** Where jumps have started from, the latest first. */
    private final Deque<Place> left = new ArrayDeque<>();

    public ScriptCommands(
            ScriptModel model,
            PromptModel prompt,
            Accounts accounts,
            Layout layout,
            Settings settings,
            Prompts prompts,
            Jobs jobs) {
        this.model = model;
        this.layout = layout;
        this.settings = settings;
        this.prompts = prompts;
        panel = Suppliers.memoize(() -> new ScriptPanel(model, prompt, accounts, layout, jobs, this::equip));
        scripted = model.files()
                .document()
                .workspaceProperty()
                .map(workspace -> workspace.script().isPresent());
        model.files().document().generation().addListener((observable, old, generation) -> left.clear());
    }

    public Region root() {
        return panel.get().root();
    }

    /** Whether the workspace has a script. */
    public ObservableValue<Boolean> scripted() {
        return scripted;
    }

    /** As new items for one menu. */
    public List<MenuItem> items() {
        return Stream.of(
                        aboutTheName(),
                        List.of(
                                Items.separator(),
                                Items.item(
                                        "_Find and Replace…",
                                        "Shortcut+F",
                                        () -> shown().find().open()),
                                Items.item(
                                        "Find _Next", "F3", () -> shown().find().next()),
                                Items.item(
                                        "Find _Previous",
                                        "Shift+F3",
                                        () -> shown().find().previous()),
                                Items.item("Go to _Line…", "Shortcut+Shift+L", this::goToLine),
                                Items.item(
                                        "Go _Back",
                                        "Shortcut+Shift+B",
                                        () -> Optional.ofNullable(left.poll()).ifPresent(this::land)),
                                Items.item("Ne_xt Problem", "F8", this::nextProblem),
                                Items.separator(),
                                Items.item("Lar_ger Text", () -> resize(1)),
                                Items.item("_Smaller Text", () -> resize(-1)),
                                Items.item("Usual _Text Size", () -> resize(0))))
                .flatMap(List::stream)
                .map(item -> Items.when(scripted, item))
                .toList();
    }

    public void focus() {
        shown().front().editing.area().requestFocus();
    }

    public boolean isFocused() {
        return layout.isShown(Part.SCRIPT)
                && panel.get().root().getScene() != null
                && panel.get().root().getScene().getFocusOwner() instanceof CodeArea area
                && "script".equals(area.getId());
    }

    public void openAtCaret() {
        shown().front().openAtCaret();
    }

    public void rename() {
        model.rename(shown().front().file, shown().front().caret());
    }

    /** By a step up or down or, given 0, back to the usual size. */
    public void resize(int step) {
        settings.setTextSize(
                step == 0 ? Settings.USUAL_TEXT_SIZE : settings.textSize().get() + step);
    }

    /** Selects a span, and leaves the focus where it is. */
    void show(Span span) {
        model.files().locate(span).ifPresent(shown()::show);
    }

    void goTo(Span span) {
        model.files().locate(span).ifPresent(this::jump);
    }

    void mend(Problem problem, Problem.Mend mend) {
        model.mend(problem, mend).ifPresent(this::land);
    }

    List<MenuItem> aboutTheName() {
        return List.of(
                Items.item(
                        "_Complete", "Ctrl+Space", () -> shown().front().editing.complete()),
                Items.item(
                        "_What Is This?",
                        "Shortcut+Shift+I",
                        () -> shown().front().editing.explain()),
                Items.item("Go to _Definition", "F12", this::goToDefinition),
                Items.item(
                        "Find _Usages",
                        "Shift+F12",
                        () -> model.findUsages(
                                shown().front().file, shown().front().caret())),
                Items.item("_Rename…", this::rename),
                Items.item(
                        "C_omment or Uncomment",
                        "Shortcut+Slash",
                        () -> shown().front().editing.toggleComment()),
                Items.item("_Mend the Problem", "Shortcut+Period", this::mendNearest));
    }

    private void equip(FileEditor editor) {
        editor.editing
                .area()
                .styleProperty()
                .bind(settings.textSize()
                        .map(size -> "-fx-font-size: " + size.doubleValue() / Settings.USUAL_TEXT_SIZE + "em;"));
        new ScriptMouse(this, editor).install();
    }

    private ScriptPanel shown() {
        layout.show(Part.SCRIPT);
        return panel.get();
    }

    /** On the line of an {@code include}, that is its file. */
    void goToDefinition() {
        FileEditor editor = shown().front();
        String line = editor.editing
                .area()
                .getText(editor.editing.area().getCurrentParagraph())
                .strip();
        model.files().all().stream()
                .filter(file -> line.startsWith("include")
                        && line.matches(".*[\"/\\\\]" + Pattern.quote(file.getFileName() + "\"") + ".*"))
                .findFirst()
                .map(file -> new Place(file, new Range(0, 0)))
                .or(() -> model.definition(editor.file, editor.caret()))
                .ifPresent(this::jump);
    }

    private void goToLine() {
        FileEditor editor = shown().front();
        CodeArea area = editor.editing.area();
        prompts.text(
                        "Go to Line",
                        "A line from 1 to " + area.getParagraphs().size() + ":",
                        "",
                        text -> Optional.of("Give the number of a line.")
                                .filter(unused -> !text.matches("[1-9]\\d{0,8}")))
                .map(text -> area.getAbsolutePosition(
                        Math.min(Integer.parseInt(text), area.getParagraphs().size()) - 1, 0))
                .ifPresent(start -> jump(new Place(editor.file, new Range(start, start))));
    }

    /** Goes round to the first. */
    private void nextProblem() {
        FileEditor editor = shown().front();
        List<Path> files = model.files().all();
        Comparator<Place> order = Comparator.<Place>comparingInt(place -> files.indexOf(place.file()))
                .thenComparingInt(place -> place.range().from());
        Place here = new Place(editor.file, new Range(editor.caret(), editor.caret()));
        List<Place> all = model.problems().getValue().stream()
                .flatMap(problem -> model.files().locate(problem.span()).stream())
                .sorted(order)
                .toList();
        Stream.concat(all.stream().filter(place -> order.compare(place, here) >= 0), all.stream())
                .findFirst()
                .ifPresentOrElse(this::jump, () -> model.note("The script has no errors and no warnings."));
    }

    /** That at the caret, or else the first that has a mend. */
    private void mendNearest() {
        FileEditor editor = shown().front();
        Stream.concat(editor.problemsAt(editor.caret()).stream(), model.problems().getValue().stream())
                .filter(problem -> !problem.mends().isEmpty())
                .findFirst()
                .ifPresentOrElse(
                        problem -> mend(problem, problem.mends().get(0)),
                        () -> model.note("There is nothing that Lockstep can mend by itself."));
    }

    private void jump(Place place) {
        FileEditor editor = shown().front();
        left.addFirst(new Place(editor.file, new Range(editor.caret(), editor.caret())));
        if (left.size() > MOST_REMEMBERED) {
            left.removeLast();
        }
        land(place);
    }

    private void land(Place place) {
        shown().show(place);
        focus();
    }
}
