package org.lockstep.cli;

import java.util.concurrent.TimeUnit;
import org.lockstep.lts.Monitor;

/** Shows how far long work has come, on one line of a terminal that it keeps rewriting. */
final class ProgressLine implements Runnable, AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long INTERVAL_MILLIS = 200;

    private final Monitor monitor;
    private final Terminal terminal;
    private final Thread thread = new Thread(this, "lockstep-progress");
    private int width;
    private long erasedAt = System.nanoTime();
    private boolean closed;

    ProgressLine(Monitor monitor, Terminal terminal) {
        this.monitor = monitor;
        this.terminal = terminal;
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            Thread.sleep(QUIET_MILLIS);
            boolean watched = terminal.interactive().getAsBoolean();
            while (watched) {
                show();
                Thread.sleep(INTERVAL_MILLIS);
            }
        } catch (InterruptedException | OutOfMemoryError ended) {
            erase();
        }
    }

    /** Clears the line, and keeps it clear for a moment so that other output can take its place. */
    synchronized void erase() {
        if (width > 0) {
            terminal.err().print("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
        erasedAt = System.nanoTime();
    }

    @Override
    public synchronized void close() {
        closed = true;
        thread.interrupt();
        erase();
    }

    private synchronized void show() {
        if (!closed && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - erasedAt) >= QUIET_MILLIS) {
            String text = monitor.describe();
            width = Math.max(width, text.length());
            terminal.err().print("\r" + text + " ".repeat(width - text.length()));
        }
    }
}
