package org.lockstep.lts;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;

/**
 * The link between long work and whoever waits for it. The work reports progress and passes checkpoints, where it ends
 * with {@link GaveUp} once it has been cancelled or is over a limit. Any thread may call any method.
 */
public final class Monitor {
    private static final long PAUSE_STEP_NANOS = 10_000_000;

    private volatile @Nullable GaveUp stop;
    private volatile Phase phase = Phase.READING;
    private volatile long count;
    private volatile long maxStates = Long.MAX_VALUE;

    /** Ends the work at its next checkpoint. */
    public void cancel() {
        stop(new GaveUp(GaveUp.Reason.CANCELLED, "Cancelled."));
    }

    /** Ends the work at its next checkpoint, for the given cause unless there is one already. */
    public synchronized void stop(GaveUp cause) {
        if (stop == null) {
            stop = cause;
        }
    }

    /** Ends the work once {@code limit} has passed from now. */
    public Monitor limitTime(Duration limit) {
        String seconds =
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
        GaveUp late = new GaveUp(GaveUp.Reason.TIME, "No answer within the time limit of " + seconds + " s.");
        CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> stop(late));
        return this;
    }

    /** Ends the work when a system that is read, or the product that is searched, has more states than this. */
    public Monitor limitStates(long limit) {
        maxStates = limit;
        return this;
    }

    public Phase phase() {
        return phase;
    }

    /** How far the phase has come, in its {@link Phase#unit}. */
    public long count() {
        return count;
    }

    /** The phase and the count, as a line for the user. */
    public String describe() {
        Phase now = phase;
        long done = count;
        return now.title() + (done == 0 ? "…" : ": " + Words.number(done) + " " + now.unit());
    }

    public void begin(Phase next) {
        count = 0;
        phase = next;
        checkpoint();
    }

    /** A checkpoint that also says how far the phase has come. Cheap enough for an inner loop. */
    public void progress(long done) {
        if ((done & 0xFF) == 0) {
            count = done;
        }
        checkpoint();
    }

    /** Waits, unless the work is stopped meanwhile. */
    public void pause(long nanos) {
        for (long end = System.nanoTime() + nanos; System.nanoTime() < end; checkpoint()) {
            LockSupport.parkNanos(PAUSE_STEP_NANOS);
        }
    }

    public void checkpoint() {
        GaveUp cause = stop;
        if (cause != null) {
            throw cause;
        }
    }

    /** Gives up if {@code what} has more {@code states} than the limit allows. */
    public void admit(long states, String what) {
        admit(states, what, Long.MAX_VALUE);
    }

    /** The same for work that may never end, and so has a {@code usual} limit unless the user has set one. */
    public void admit(long states, String what, long usual) {
        long limit = maxStates == Long.MAX_VALUE ? usual : maxStates;
        if (states > limit) {
            throw new GaveUp(
                    GaveUp.Reason.STATES, what + " has more than the limit of " + Words.count(limit, "state") + ".");
        }
    }
}
