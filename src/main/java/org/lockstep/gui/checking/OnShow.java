package org.lockstep.gui.checking;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Jobs;

/** Has the systems of the question read or built, for the views to draw. No check waits for this. */
final class OnShow {
    private final Jobs jobs;
    private final Runnable arrived;
    private final Map<Subject, Fetch> fetches = new HashMap<>();

    private final class Fetch {
        private final Jobs.Slot slot = jobs.foreground();
        private Availability availability;

        Fetch(Subject subject) {
            availability = subject.peek();
            if (availability instanceof Availability.Loading && !(subject instanceof Subject.Unparsed)) {
                slot.start(
                        job -> subject.await(job.monitor()),
                        this::settle,
                        failure -> settle(new Availability.Unavailable(
                                failure.cancelled() ? subject.cancellation() : failure.message())));
            }
        }

        private void settle(Availability result) {
            availability = result;
            arrived.run();
        }
    }

    /** {@code arrived} is told when a wait has ended, either way. */
    OnShow(Jobs jobs, Runnable arrived) {
        this.jobs = jobs;
        this.arrived = arrived;
    }

    /** How these stand now. The wait for any others is given up. */
    List<Availability> show(List<Subject> subjects) {
        List.copyOf(fetches.keySet()).stream()
                .filter(subject -> !subjects.contains(subject))
                .forEach(subject -> requireNonNull(fetches.remove(subject)).slot.abandon());
        return subjects.stream()
                .map(subject -> fetches.computeIfAbsent(subject, Fetch::new).availability)
                .toList();
    }

    /** The next {@link #show} asks again for what could not be had, or was cancelled. */
    void forgetFailures() {
        fetches.values().removeIf(fetch -> fetch.availability instanceof Availability.Unavailable);
    }
}
