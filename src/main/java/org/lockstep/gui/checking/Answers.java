package org.lockstep.gui.checking;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.inspect.Exploration;

/** How the question stands. An answer is never about systems that have changed. */
public final class Answers {
    private final Feed<Map<Model, Answer>> byModel;
    private final Feed<Answer> chosen;

    public Answers(Scheduler scheduler) {
        byModel = scheduler.ledger().part(Ledger::answers);
        chosen = scheduler.ledger().part(Ledger::chosen);
    }

    public ReadOnlyObjectProperty<Map<Model, Answer>> byModel() {
        return byModel;
    }

    /** The answer in the model that the question names. */
    public Feed<Answer> chosen() {
        return chosen;
    }

    /** The workings of the chosen answer, if it has any. Their normal form is for the pictures' thread alone. */
    public Optional<Exploration> exploration() {
        return chosen.get() instanceof Answer.Done done ? done.exploration() : Optional.empty();
    }
}
