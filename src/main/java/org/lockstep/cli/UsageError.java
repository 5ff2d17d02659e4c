package org.lockstep.cli;

/** The command line makes no sense. The message says why. */
final class UsageError extends Exception {
    private static final long serialVersionUID = 1;

    UsageError(String message) {
        super(message);
    }
}
