package org.lockstep.gui.document;

import java.lang.ref.WeakReference;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.ScriptText;

/**
 * A system that the first job to want it reads or builds. Other jobs wait for that one, and take over if it is
 * cancelled, so no job's end is another's.
 */
final class Deferred implements Subject {
    /** Systems with up to this many transitions are checked again by themselves after a change. */
    private static final int SMALL_TRANSITIONS = 5000;

    private static final long WAIT_NANOS = 2_000_000;

    private final String activity;
    private final Maker maker;
    private final Lock making = new ReentrantLock();

    /** Weak, so that the maker decides how many are kept, and yet all who use the system at one time have the same. */
    private volatile WeakReference<@Nullable Lts> made = new WeakReference<>(null);

    private volatile Optional<String> failure = Optional.empty();
    private volatile boolean small;

    @FunctionalInterface
    interface Maker {
        Lts make(Monitor monitor) throws FileProblem;
    }

    /** The {@code activity} begins a sentence, as in "Building P". */
    Deferred(String activity, Maker maker) {
        this.activity = activity;
        this.maker = maker;
    }

    /** Takes a system that has been made elsewhere. */
    void accept(Lts lts) {
        small = isSmall(lts);
        made = new WeakReference<>(lts);
    }

    /** Until it is made, this counts as being of the size of an earlier version. */
    void succeed(Deferred earlier) {
        small = earlier.small;
    }

    @Override
    public Availability peek() {
        Lts lts = made.get();
        return lts != null
                ? new Availability.Ready(lts)
                : failure.<Availability>map(Availability.Unavailable::new).orElseGet(Availability.Loading::new);
    }

    @Override
    public Availability await(Monitor monitor) {
        while (!making.tryLock()) {
            monitor.pause(WAIT_NANOS);
        }
        try {
            Availability known = peek();
            return known instanceof Availability.Loading ? make(monitor) : known;
        } finally {
            making.unlock();
        }
    }

    @Override
    public boolean isSmall() {
        return small;
    }

    static boolean isSmall(Lts lts) {
        return !lts.isExcerpt() && lts.transitionCount() <= SMALL_TRANSITIONS;
    }

    @Override
    public void retry() {
        failure = Optional.empty();
    }

    @Override
    public String cancellation() {
        return activity + " was cancelled.";
    }

    private Availability make(Monitor monitor) {
        try {
            Lts lts = maker.make(monitor);
            accept(lts);
            return new Availability.Ready(lts);
        } catch (FileProblem problem) {
            return fail(problem.getMessage());
        } catch (ScriptError error) {
            return fail(ScriptText.problem(error).getMessage());
        } catch (GaveUp limit) {
            // That this job was stopped says nothing about the system.
            monitor.checkpoint();
            return fail(limit.getMessage());
        }
    }

    private Availability fail(String reason) {
        failure = Optional.of(reason);
        return new Availability.Unavailable(reason);
    }
}
