package org.lockstep.gui.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.format.Text;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.network.anatomy.Standstill;

/** Says why a script's process does not offer an event, which is chosen from a list or typed. */
record WhyNot(ComboBox<String> event, Label reason, Accounts accounts) {
    private static final int MOST_LISTED = 500;

    /** The {@code part} of the panel is there only while a process is being explored. */
    static void install(Node part, ComboBox<String> event, Label reason, Accounts accounts) {
        WhyNot whyNot = new WhyNot(event, reason, accounts);
        Updates.follow(
                () -> {
                    Controls.present(part, whyNot.account().isPresent());
                    whyNot.list();
                },
                accounts.moment());
        Updates.follow(whyNot::explain, event.getEditor().textProperty(), accounts.moment());
    }

    private Optional<Account> account() {
        return accounts.moment()
                .get()
                .filter(now -> now.occasion() == Accounts.Occasion.EXPLORING)
                .map(Accounts.Moment::account);
    }

    /** First those that somebody is ready for. */
    private void list() {
        Map<String, Standstill.Obstacle> obstacles =
                account().map(each -> each.scene().standstill().obstacles()).orElse(Map.of());
        List<String> events = obstacles.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, Standstill.Obstacle>, Boolean>comparing(
                                each -> each.getValue().refusal().isForEver())
                        .thenComparing(each -> each.getValue().willing().isEmpty())
                        .thenComparing(Map.Entry::getKey, Words.NATURAL))
                .limit(MOST_LISTED)
                .map(Map.Entry::getKey)
                .toList();
        if (!event.getItems().equals(events)) {
            String typed = event.getEditor().getText();
            event.getItems().setAll(events);
            event.setValue(typed);
            event.getEditor().setText(typed);
        }
    }

    private void explain() {
        String typed = Text.canonical(event.getEditor().getText().strip());
        reason.setText(account()
                .map(each -> typed.isEmpty()
                        ? "Choose or type an event that is not on offer, to see who refuses it."
                        : each.whyNot(typed))
                .orElse(""));
    }
}
