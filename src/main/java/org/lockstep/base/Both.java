package org.lockstep.base;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The results of two pieces of work that ran side by side, such as reading the two systems of a check. */
public record Both<T>(T first, T second) {
    /** Work that may fail with {@code E}. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    /** Runs the two on two threads. Neither outlives the call. If both fail, the first one's failure is thrown. */
    public static <T, E extends Exception> Both<T> run(Work<T, E> first, Work<T, E> second) throws E {
        FutureTask<T> background = new FutureTask<>(first::run);
        Thread thread = new Thread(background, "lockstep-second-core");
        thread.setDaemon(true);
        thread.start();
        T secondResult;
        try {
            secondResult = second.run();
        } catch (Exception | Error failure) {
            Both.<T, E>await(background);
            throw failure;
        }
        return new Both<>(Both.<T, E>await(background), secondResult);
    }

    /** Runs work on a thread with a stack of a gigabyte, which is only reserved until it is used, and waits for it. */
    public static <T, E extends Exception> T onDeepStack(Work<T, E> work) throws E {
        FutureTask<T> task = new FutureTask<>(work::run);
        Deep.THREADS.execute(task);
        return Both.<T, E>await(task);
    }

    /** Making such a thread costs more than a small check, so each stays for a second. */
    private static final class Deep {
        static final Executor THREADS =
                new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                    Thread thread = new Thread(null, work, "lockstep-deep", 1L << 30);
                    thread.setDaemon(true);
                    return thread;
                });

        private Deep() {}
    }

    @SuppressWarnings("unchecked") // The work can throw nothing but E and unchecked throwables.
    private static <T, E extends Exception> T await(FutureTask<T> task) throws E {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException early) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (E) requireNonNull(failed.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
