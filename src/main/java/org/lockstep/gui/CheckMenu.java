package org.lockstep.gui;

import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.when;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.checking.Scheduler;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.script.ScriptCommands;
import org.lockstep.gui.sidebar.AssertionList;
import org.lockstep.gui.support.Items;
import org.lockstep.workspace.Claim;

/** What to check, and how. */
record CheckMenu(
        Document document,
        Question question,
        Scheduler scheduler,
        Jobs jobs,
        QuestionItems items,
        AssertionList assertions,
        ScriptCommands script) {
    Menu make() {

        ObservableValue<Boolean> refinement =
                question.posedProperty().map(posed -> posed.claim() instanceof Claim.Refines);
        ObservableValue<Boolean> listed = assertions.isStored();
        Menu menu = menu(
                "_Check",
                item("_Check", "F5", question::askAgain),
                when(
                        document.workspaceProperty()
                                .map(workspace -> !workspace.claims().isEmpty()
                                        || workspace.script().isPresent()),
                        item("Check _All", "Shift+F5", scheduler::checkAll)),
                when(script.scripted(), item("Assertion at the Care_t", "Shortcut+Enter", script::openAtCaret)),
                when(Bindings.isNotEmpty(jobs.awaited()), item("Ca_ncel", "Esc", jobs::cancelAwaited)),
                separator(),
                when(refinement, item("S_wap Specification and Implementation", "Shortcut+R", question::swap)),
                when(refinement, item("Both Ways, for _Equivalence", "Shortcut+E", scheduler::checkEquivalence)),
                when(listed.map(is -> !is), item("A_dd as Assertion", "Shortcut+D", assertions::add)),
                when(listed, item("_Remove Assertion", assertions::remove)));
        for (List<MenuItem> group : List.of(items.models(), items.kinds(), items.options())) {
            menu.getItems().add(separator());
            menu.getItems().addAll(group);
        }
        menu.getItems()
                .add(when(
                        script.scripted(),
                        Items.toggle(
                                "Read as _FDR 4 Does",
                                document.workspaceProperty().map(workspace -> workspace.dialect() == Dialect.FDR),
                                this::readAsFdr)));
        return menu;
    }

    private void readAsFdr(boolean strictly) {
        document.edit(
                "Read as FDR 4 Does",
                workspace -> workspace.withScript(
                        workspace.script().orElseThrow().withDialect(strictly ? Dialect.FDR : Dialect.LENIENT)));
    }
}
