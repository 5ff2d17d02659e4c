package org.lockstep.gui.witness;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.lockstep.account.Chronicle;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.support.ColumnFit;
import org.lockstep.gui.support.Grids;
import org.lockstep.lts.Variable;
import org.lockstep.network.Stance;

/** How each component stands at the current step: the state of the network, where there is room for it. */
final class ComponentTable {
    private final TableView<Integer> table;
    private final Accounts accounts;

    private final TableColumn<Integer, String> lines;
    private final TableColumn<Integer, Integer> variables = new TableColumn<>("Variables");

    private boolean updating;

    private ComponentTable(TableView<Integer> table, Accounts accounts) {

        this.table = table;
        this.accounts = accounts;
        table.setPlaceholder(new Region());
        ColumnFit.install(table);
        Grids.column(
                table,
                "Component",
                component -> read(component, now -> now.account().cast().name(component)));
        lines = Grids.column(
                table,
                "Line",
                component -> read(
                        component,
                        now -> now.account()
                                .scene()
                                .line(now.position(), component)
                                .replaceFirst("^line ", "")));
        variables.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        variables.setCellFactory(column -> new VariablesCell());
        variables.setSortable(false);
        variables.setReorderable(false);

        table.getColumns().add(variables);
        Grids.column(
                table,
                "State",
                component -> read(
                        component,
                        now -> now.account()
                                .chronicle()
                                .pose(now.position(), component)
                                .text()));
        table.getSelectionModel().selectedItemProperty().addListener((observable, old, component) -> {
            if (!updating && component != null) {
                accounts.select(OptionalInt.of(component));
            }
        });
    }

    static void install(TableView<Integer> table, Accounts accounts) {
        ComponentTable components = new ComponentTable(table, accounts);
        // The selection cannot be changed while the table is still telling of a change to it.
        accounts.moment().addListener((observable, old, now) -> Platform.runLater(() -> components.update(old)));
        components.update(Optional.empty());
    }

    private void update(Optional<Accounts.Moment> before) {
        Optional<Accounts.Moment> moment = moment();
        int size = moment.map(now -> now.account().cast().size()).orElse(0);
        updating = true;
        if (table.getItems().size() != size) {
            table.getItems().setAll(IntStream.range(0, size).boxed().toList());
        }
        table.refresh();
        moment.ifPresent(now -> {
            List<Stance> stances = now.account().chronicle().stances();

            lines.setVisible(stances.stream().anyMatch(stance -> !stance.sites().isEmpty()));
            variables.setVisible(
                    stances.stream().anyMatch(stance -> !stance.variables().isEmpty()));
            now.selected()
                    .ifPresentOrElse(
                            table.getSelectionModel()::clearAndSelect, table.getSelectionModel()::clearSelection);
            // A row that has just been clicked is in view, and must stay under the mouse.
            if (!before.map(Accounts.Moment::centres).equals(Optional.of(now.centres()))
                    && !(table.isFocused() && now.selected().isPresent())) {
                now.centres().stream().findFirst().ifPresent(component -> table.scrollTo(Math.max(0, component - 2)));
            }
        });
        updating = false;
    }

    private Optional<Accounts.Moment> moment() {
        return accounts.moment()
                .get()
                .filter(now -> now.isKnown() && now.account().isNetwork());
    }

    /** A row may be drawn once more after its account has gone. */
    private String read(int component, Function<Accounts.Moment, String> text) {
        return moment().filter(now -> component < now.account().cast().size())
                .map(text)
                .orElse("");
    }

    private static String brief(List<Variable> variables) {
        return variables.stream().map(Variable::brief).collect(joining(" "));
    }

    /** Those that the step has just changed are marked, and come first. */
    private final class VariablesCell extends TableCell<Integer, Integer> {
        @Override
        protected void updateItem(@Nullable Integer component, boolean empty) {
            super.updateItem(component, empty);
            Optional<Accounts.Moment> moment = moment().filter(now ->
                    component != null && component < now.account().cast().size());
            if (component == null || moment.isEmpty()) {
                setText(null);
                setGraphic(null);
                setTooltip(null);
                return;
            }
            Chronicle chronicle = moment.get().account().chronicle();
            List<Variable> changed = chronicle
                    .row(moment.get().position())
                    .filter(row -> row.actors().contains(component))
                    .map(row -> Chronicle.part(row, component).changed())
                    .orElse(List.of());
            List<Variable> all =
                    chronicle.pose(moment.get().position(), component).stance().variables();
            Label marked = new Label(brief(changed));
            marked.getStyleClass().add("changed");
            setGraphic(changed.isEmpty() ? null : marked);
            setText(brief(
                    all.stream().filter(variable -> !changed.contains(variable)).toList()));
            setTooltip(
                    all.isEmpty()
                            ? null
                            : new Tooltip(all.stream().map(Variable::text).collect(joining("\n"))));
        }
    }
}
