package org.lockstep.gui.checking;

import java.util.List;
import org.lockstep.base.Words;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lookalikes;
import org.lockstep.lts.Lts;

/** Warns of likely slips in the question, and takes back what was said of an earlier one. */
public final class Warnings {
    private final Notices notices;
    private Inquiry inquiry;

    private Warnings(Inquiry inquiry, Notices notices) {
        this.inquiry = inquiry;
        this.notices = notices;
    }

    public static void install(Question question, Notices notices) {
        question.inquiry().feeds(new Warnings(question.inquiry().get(), notices)::follow);
    }

    private void follow(Inquiry next) {
        boolean same = next.hasTheAnswersOf(inquiry);
        boolean warned = same && inquiry.posed().given().isPresent();
        inquiry = next;
        if (!same) {
            notices.dismissPassing();
        }
        if (!warned && !next.concealed()) {
            // An action that an excerpt lacks may yet be one of its process.
            next.posed().whole().ifPresent(systems -> warn(systems, next.claim().hiding()));
        }
    }

    private void warn(List<Lts> systems, Hiding hiding) {
        Lookalikes.between(systems.get(0), systems.get(systems.size() - 1))
                .ifPresent(alike -> notices.passing(Notices.Level.WARNING, alike + "."));
        List<String> unmatched = hiding.unmatched(systems);
        if (!unmatched.isEmpty()) {
            notices.passing(Notices.Level.WARNING, "Hiding " + Words.list(unmatched, "and") + " matches no action.");
        }
    }
}
