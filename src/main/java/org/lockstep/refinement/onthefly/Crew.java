package org.lockstep.refinement.onthefly;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Both;

/** Threads that do the tasks of one step together. The caller is one of them, and the others start when first needed. */
final class Crew implements AutoCloseable {
    private final int size;
    private final int leastShared;
    private @Nullable ExecutorService helpers;

    /** A numbered task, done by a numbered member. */
    interface Task {
        void run(int member, int task);
    }

    Crew(int size, int leastShared) {
        this.leastShared = leastShared;
        this.size = Math.min(size, PairStore.SHARDS);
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
        AtomicInteger next = new AtomicInteger();
        IntConsumer shift = member -> {
            for (int number = next.getAndIncrement(); number < Long.SIZE; number = next.getAndIncrement()) {
                if ((tasks >>> number & 1) != 0) {
                    task.run(member, number);
                }
            }
        };
        List<FutureTask<Boolean>> shifts = new ArrayList<>();
        for (int member = 0; member < size; member++) {
            int own = member;
            shifts.add(new FutureTask<>(() -> shift.accept(own), true));
        }
        shifts.subList(1, size).forEach(each -> helpers().execute(each));
        // A shift that has not begun by the time the tasks are gone is ended here, without waiting for its thread.
        shifts.forEach(FutureTask::run);
        Both.awaitAll(shifts);
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdown();
        }
    }

    private ExecutorService helpers() {
        if (helpers == null) {
            helpers = Executors.newFixedThreadPool(size - 1, work -> {
                Thread thread = new Thread(work, "lockstep-search");
                thread.setDaemon(true);
                return thread;
            });
        }
        return helpers;
    }
}
