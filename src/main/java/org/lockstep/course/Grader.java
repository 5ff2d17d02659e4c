package org.lockstep.course;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.lockstep.base.Words;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.teaching.Judgement;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Response;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Marks submissions against the lecturer's own sheet. It takes only the answers from them, and the name of their variant. */
public final class Grader {
    public static final Duration USUAL_LIMIT = Duration.ofSeconds(10);

    /** How long work that does not look at its monitor, such as parsing, is waited for beyond the limit. */
    private static final long GRACE_MILLIS = 500;

    private static final long POLL_MILLIS = 50;
    private static final int LONGEST_REASON = 1000;

    private final Workspace sheet;
    private final Duration limit;
    private final Monitor monitor;
    private final Map<Exercise, Marker> markers;

    /** Errors call the sheet {@code name}. Each submission has so much time. */
    public Grader(Workspace sheet, String name, Duration limit, Monitor monitor) throws FileProblem {
        this.sheet = sheet;
        this.limit = limit;
        this.monitor = monitor;
        markers = Vetting.verify(sheet, name, monitor);
    }

    /** One at a time, so that none can run another out of memory. */
    public Grade grade(Submissions.Found submission) {
        long deadline = System.nanoTime() + limit.toNanos();
        Workspace handed;
        try {
            handed = within(limit, own -> {
                submission.admit(submission.file());
                return WorkspaceFile.read(submission.file()).workspace();
            });
        } catch (Failed failed) {
            return new Grade(
                    submission.name(),
                    "",
                    sheet.exercises().stream()
                            .map(each -> item(each, Judgement.no("The file cannot be read.")))
                            .toList(),
                    Optional.of(failed.reason()));
        }
        String student = Words.shorten(handed.student().orElse(""), LONGEST_REASON);
        Work work = new Work(handed, submission::admit);
        List<Exercise> own = Handout.exercises(sheet, student);
        List<Exercise> unmatched = new ArrayList<>(handed.exercises());
        List<Grade.Item> items = new ArrayList<>();
        for (Exercise exercise : own) {
            Optional<Exercise> match = unmatched.stream()
                    .filter(each ->
                            each.kind() == exercise.kind() && each.claim().equals(exercise.claim()))
                    .findFirst()
                    .or(() -> unmatched.stream()
                            .filter(each -> isRenamed(each, exercise)
                                    && own.stream()
                                            .noneMatch(other -> other.claim().equals(each.claim())))
                            .findFirst());
            match.ifPresent(unmatched::remove);
            // An endless answer leaves time for the others.
            long left = Math.max(0, deadline - System.nanoTime());
            items.add(item(
                    exercise,
                    mark(
                            exercise,
                            match.flatMap(Exercise::response),
                            match.map(each -> work.answeringWith(each.claim().implementation()))
                                    .orElse(work),
                            Duration.ofNanos(items.size() + 1 == own.size() ? left : left / 2))));
        }
        return new Grade(submission.name(), student, items, Optional.empty());
    }

    /** Whether a student's exercise is one of the sheet, but for the names of its drawings. */
    private static boolean isRenamed(Exercise handed, Exercise set) {
        Function<Exercise, List<Object>> nameless = exercise -> List.of(
                exercise.kind(),
                exercise.claim().renamed(name -> ""),
                exercise.claim().systems().stream()
                        .map(name -> exercise.given()
                                .drawing(name)
                                .<Object>map(Drawing::behaviour)
                                .orElse(name))
                        .toList());
        return nameless.apply(handed).equals(nameless.apply(set));
    }

    private Judgement mark(Exercise exercise, Optional<Response> response, Work work, Duration time) {
        try {
            return within(time, own -> {
                Marker marker = markers.containsKey(exercise)
                        ? requireNonNull(markers.get(exercise))
                        : new Marker(exercise, own);
                Judgement judgement = marker.mark(response, work, own);
                boolean lacksExample = !judgement.yes()
                        && (exercise.kind() == Exercise.Kind.COUNTEREXAMPLE
                                || (exercise.kind() == Exercise.Kind.PREDICT && response.isEmpty()));
                return lacksExample
                        ? Judgement.no(judgement.why() + " A right answer: "
                                + Key.of(exercise, marker, own).words())
                        : judgement;
            });
        } catch (Failed failed) {
            return Judgement.no("It cannot be marked: " + failed.reason());
        }
    }

    private static Grade.Item item(Exercise exercise, Judgement judgement) {
        return new Grade.Item(
                exercise.kind(),
                exercise.brief().points(),
                new Judgement(judgement.yes(), Words.shorten(judgement.why(), LONGEST_REASON)));
    }

    private interface Task<T> {
        T run(Monitor own) throws FileProblem;
    }

    private static final class Failed extends Exception {
        private static final long serialVersionUID = 1;

        Failed(String reason) {
            super(reason);
        }

        String reason() {
            String line = Words.shorten(
                    String.valueOf(getMessage()).lines().findFirst().orElse(""), LONGEST_REASON);
            return line.endsWith(".") ? line : line + ".";
        }
    }

    /** On a thread that is left behind if it does not end in time. */
    private <T> T within(Duration time, Task<T> task) throws Failed {
        Monitor own = new Monitor();
        own.limitTime(time);
        FutureTask<T> result = new FutureTask<>(() -> task.run(own));
        Thread thread = new Thread(result, "lockstep-grader");
        thread.setDaemon(true);
        thread.start();
        long end = System.nanoTime() + time.plusMillis(GRACE_MILLIS).toNanos();
        try {
            while (!result.isDone() && System.nanoTime() < end) {
                monitor.checkpoint();
                thread.join(POLL_MILLIS);
            }
            return result.get(0, TimeUnit.SECONDS);
        } catch (ExecutionException thrown) {
            throw new Failed(reason(requireNonNull(thrown.getCause())));
        } catch (TimeoutException late) {
            throw new Failed("its time is up");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Failed("the grading was interrupted");
        } finally {
            own.cancel();
        }
    }

    private static String reason(Throwable thrown) {
        if (thrown instanceof FileProblem || thrown instanceof GaveUp || thrown instanceof Submissions.Refused) {
            return String.valueOf(thrown.getMessage());
        }
        return thrown instanceof OutOfMemoryError || thrown instanceof StackOverflowError
                ? "it is too large"
                : "this is a fault in Lockstep; please report it: " + thrown;
    }
}
