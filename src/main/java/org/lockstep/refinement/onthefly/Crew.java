package org.lockstep.refinement.onthefly;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Threads that do the tasks of one step together. The caller is one of them, and the others start when first needed. */
final class Crew implements AutoCloseable {
    /** Tasks are taken so far apart, because the data of neighbours share cache lines. */
    private static final int STRIDE = 27;

    /** Steps follow each other within microseconds, and waking a thread takes longer. So a thread waits awake at first. */
    private static final long AWAKE_NANOS = 200_000;

    private final int size;
    private final int leastShared;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Step current;
    private volatile boolean closed;

    /** A numbered task, done by a numbered member. */
    interface Task {
        void run(int member, int task);
    }

    /** A member takes whichever task is next, so one that comes late holds nothing up. */
    private static final class Step {
        final long tasks;
        final Task task;
        final Thread caller = Thread.currentThread();
        final AtomicInteger next = new AtomicInteger();
        final AtomicInteger left;
        volatile @Nullable Throwable failure;

        Step(long tasks, Task task) {
            this.tasks = tasks;
            this.task = task;
            left = new AtomicInteger(Long.bitCount(tasks));
        }

        boolean hasTasks() {
            return next.get() < Long.SIZE;
        }

        void work(int member) {
            for (int turn = next.getAndIncrement(); turn < Long.SIZE; turn = next.getAndIncrement()) {
                int number = turn * STRIDE % Long.SIZE;
                if ((tasks >>> number & 1) != 0) {
                    attempt(member, number);
                }
            }
        }

        private void attempt(int member, int number) {
            try {
                if (failure == null) {
                    task.run(member, number);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
            if (left.decrementAndGet() == 0 && member != 0) {
                LockSupport.unpark(caller);
            }
        }
    }

    Crew(int size, int leastShared) {
        this.size = Math.min(size, PairStore.SHARDS);
        this.leastShared = leastShared;
    }

    int size() {
        return size;
    }

    /** Does the task for each bit of {@code tasks}, which read so many {@code int}s in all. It ends once none is at work. */
    void run(long tasks, long ints, Task task) {
        if (size == 1 || ints < leastShared) {
            for (long left = tasks; left != 0; left &= left - 1) {
                task.run(0, Long.numberOfTrailingZeros(left));
            }
            return;
        }
        Step step = new Step(tasks, task);
        current = step;
        while (helpers.size() < size - 1) {
            hire(helpers.size() + 1);
        }
        helpers.forEach(LockSupport::unpark);
        step.work(0);
        await(() -> step.left.get() == 0);
        current = null;
        Throwable failure = step.failure;
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    private void hire(int member) {
        BooleanSupplier needed = () -> {
            Step step = current;
            return closed || (step != null && step.hasTasks());
        };
        Thread thread = new Thread(
                () -> {
                    while (!closed) {
                        await(needed);
                        help(member);
                    }
                },
                "lockstep-search");
        thread.setDaemon(true);
        thread.start();
        helpers.add(thread);
    }

    private void help(int member) {
        Step step = current;
        if (step != null) {
            step.work(member);
        }
    }

    private static void await(BooleanSupplier condition) {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); ) {
            if (System.nanoTime() - start < AWAKE_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
            }
        }
    }
}
