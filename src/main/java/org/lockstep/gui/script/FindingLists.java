package org.lockstep.gui.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Texts;

/** The lists of a script's problems, and of the usages of a name. Choosing a row shows its place. */
public final class FindingLists {
    private static final int LONGEST_LINE = 160;

    private FindingLists() {}

    public static Region problems(ScriptModel model, ScriptCommands commands) {
        ListView<Problem> list = list("problems", model.problems(), Problem::span, commands);
        list.setPlaceholder(Controls.placeholder("No errors, and no warnings."));
        list.setCellFactory(unused -> new RowCell<>(problem -> {
            boolean error = problem.severity() == Problem.Severity.ERROR;
            Label sign = new Label(error ? "✗" : "!");
            sign.getStyleClass().addAll("sign", error ? "mark-fails" : "mark-warning");
            List<Node> ends = new ArrayList<>();
            for (Problem.Mend mend : problem.mends()) {
                Button button = new Button(mend.title());
                button.setMnemonicParsing(false);
                button.getStyleClass().add("mend");
                button.setOnAction(event -> commands.mend(problem, mend));
                ends.add(button);
            }
            ends.add(place(problem.span()));
            return new RowCell.Row(sign, Texts.sentence(problem.text()), ends);
        }));
        return list;
    }

    public static Region usages(ScriptModel model, ScriptCommands commands) {
        ListView<Span> list = list("usages", model.usages(), span -> span, commands);
        list.setCellFactory(
                unused -> new RowCell<>(span -> new RowCell.Row(new Label(), line(span), List.of(place(span)))));
        return list;
    }

    private static <T> ListView<T> list(
            String name, ObservableValue<List<T>> items, Function<T, Span> place, ScriptCommands commands) {
        ListView<T> list = new ListView<>();
        list.setId(name);
        list.setAccessibleText(name);
        list.getStyleClass().add("rows");
        Updates.follow(
                () -> {
                    list.getSelectionModel().clearSelection();
                    list.getItems().setAll(items.getValue());
                },
                items);
        Supplier<Optional<Span>> chosen = () ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).map(place);
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((observable, old, item) -> chosen.get().ifPresent(commands::show));
        list.setOnMouseClicked(event -> chosen.get().ifPresent(commands::goTo));
        list.setOnKeyPressed(event ->
                chosen.get().filter(unused -> event.getCode() == KeyCode.ENTER).ifPresent(commands::goTo));
        return list;
    }

    private static Label place(Span span) {
        Label label = new Label(Texts.place(span));
        label.getStyleClass().add("muted");
        return label;
    }

    private static String line(Span span) {
        String text = span.source().text();
        int end = text.indexOf('\n', span.from());
        return Words.shorten(
                text.substring(text.lastIndexOf('\n', span.from()) + 1, end < 0 ? text.length() : end)
                        .strip(),
                LONGEST_LINE);
    }
}
