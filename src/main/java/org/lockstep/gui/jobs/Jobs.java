package org.lockstep.gui.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remedy;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.ScriptText;

/** Work off the FX thread. What the user waits for is listed here, so that it can be shown and cancelled. */
public final class Jobs {
    private final ObservableList<Monitor> awaited = FXCollections.observableArrayList();
    private final Set<Monitor> running = ConcurrentHashMap.newKeySet();
    private final Executor pictureThread = newThread();

    /** Computes a result. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Job job) throws FileProblem;
    }

    /** Why a job has no result, in a sentence for the user. */
    public record Failure(String message, boolean cancelled, Optional<Remedy> remedy) {
        Failure(String message, boolean cancelled) {
            this(message, cancelled, Optional.empty());
        }

        public static Failure of(FileProblem problem) {
            return new Failure(problem.getMessage(), false, problem.remedy());
        }
    }

    /** The monitors of the running jobs that the user is waiting for. */
    public ObservableList<Monitor> awaited() {
        return awaited;
    }

    public boolean isIdle() {
        return running.isEmpty();
    }

    public void cancelAwaited() {
        awaited.forEach(Monitor::cancel);
    }

    public void cancelAll() {
        running.forEach(Monitor::cancel);
    }

    /** Ends every job for one cause. Any thread may call this. */
    public void stopAll(GaveUp cause) {
        running.forEach(monitor -> monitor.stop(cause));
    }

    /** A slot whose jobs show their progress. */
    public Slot foreground() {
        return new Slot(awaited, newThread());
    }

    /** A slot for short work that nobody asked for by name. */
    public Slot background() {
        return new Slot(new ArrayList<>(), newThread());
    }

    /**
     * A slot for making pictures. These share one thread, which leaves a core to the window and is the only one to
     * use a result's normal form. That grows as it is drawn, so even reading it elsewhere is a race.
     */
    public Slot forPictures() {
        return new Slot(new ArrayList<>(), pictureThread);
    }

    private static Executor newThread() {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Jobs::daemon);
    }

    /** A thread that does not keep the process alive. */
    public static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "lockstep-job");
        thread.setDaemon(true);
        return thread;
    }

    /** Runs one job at a time. A new job replaces the last, whose result is then dropped however late it comes. */
    public final class Slot {
        private final List<Monitor> listed;
        private final Executor thread;
        private @Nullable Job latest;

        private Slot(List<Monitor> listed, Executor thread) {
            this.thread = thread;
            this.listed = listed;
        }

        /** That of the job which was last started, unless it has been abandoned. */
        public Optional<Monitor> monitor() {
            return Optional.ofNullable(latest).map(Job::monitor);
        }

        public <T> void start(Work<T> work, Consumer<T> done, Consumer<Failure> failed) {
            abandon();
            Job job = new Job(this);
            latest = job;
            running.add(job.monitor);
            listed.add(job.monitor);
            thread.execute(() -> {
                try {
                    T result = job.run(work);
                    job.publish(() -> done.accept(result));
                } catch (FileProblem problem) {
                    job.publish(() -> failed.accept(Failure.of(problem)));
                } catch (GaveUp gaveUp) {
                    boolean cancelled = gaveUp.reason() == GaveUp.Reason.CANCELLED;
                    job.publish(() -> failed.accept(new Failure(gaveUp.getMessage(), cancelled)));
                } catch (RuntimeException | Error bug) {
                    job.publish(() -> failed.accept(new Failure("This is a fault in Lockstep: " + bug, false)));
                    throw bug;
                } finally {
                    Platform.runLater(() -> {
                        running.remove(job.monitor);
                        listed.remove(job.monitor);
                    });
                }
            });
        }

        /** Stops the current job, and never hears of it again. */
        public void abandon() {
            if (latest != null) {
                latest.monitor.cancel();
                latest = null;
            }
        }
    }

    /** What running work may use. */
    public final class Job {
        private final Slot slot;
        private final Monitor monitor = new Monitor();

        private Job(Slot slot) {
            this.slot = slot;
        }

        public Monitor monitor() {
            return monitor;
        }

        /** Runs an update on the FX thread, unless the job has been replaced by then. */
        public void publish(Runnable update) {
            Platform.runLater(() -> {
                if (equals(slot.latest)) {
                    update.run();
                }
            });
        }

        /** Waits until what has been published is on screen, so that further work does not compete with it. */
        public void letWindowCatchUp() {
            CompletableFuture.runAsync(() -> {}, Platform::runLater)
                    .thenRunAsync(() -> {}, pictureThread)
                    .thenRunAsync(() -> {}, Platform::runLater)
                    .join();
        }

        private <T> T run(Work<T> work) throws FileProblem {
            try {
                monitor.checkpoint();
                return work.run(this);
            } catch (ScriptError error) {
                throw ScriptText.problem(error);
            } catch (OutOfMemoryError exhausted) {
                throw GaveUp.outOfMemory();
            }
        }
    }
}
