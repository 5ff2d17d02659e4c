package org.lockstep.gui.checking;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lockstep.gui.jobs.Feed;

/** How the listed assertions stand: the script's, and the workspace's. A script opens on the first that fails. */
public final class Verdicts {
    private final Question question;
    private final Feed<List<Listed>> listed;

    /** How the script that has just been opened was first asked about, until the user or a failure has taken over. */
    private Optional<Inquiry> opened = Optional.empty();

    private int generation = -1;

    public Verdicts(Scheduler scheduler, Question question) {
        this.question = question;
        listed = scheduler.ledger().part(Ledger::listed);
        scheduler.ledger().addListener((observable, old, ledger) -> seekFailure(ledger));
    }

    public ReadOnlyObjectProperty<List<Listed>> listed() {
        return listed;
    }

    private void seekFailure(Ledger ledger) {
        Inquiry now = ledger.inquiry();
        if (now.edition().generation() != generation && !now.edition().isBeingParsed()) {
            generation = now.edition().generation();
            opened =
                    Optional.of(now).filter(first -> first.edition().workspace().isOnlyScript());
        }
        opened = opened.filter(first -> first.claim().equals(now.claim())
                && first.edition().workspace().equals(now.edition().workspace()));
        if (opened.isPresent()) {
            ledger.listed().stream()
                    .takeWhile(each -> !(each.outcome() instanceof Outcome.Pending))
                    .filter(each -> each.outcome().mark() == Mark.FAILS)
                    .flatMap(each -> each.claim().stream())
                    .findFirst()
                    .ifPresent(claim -> {
                        opened = Optional.empty();
                        question.ask(claim);
                    });
        }
    }
}
