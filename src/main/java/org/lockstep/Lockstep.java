package org.lockstep;

import java.util.List;
import org.lockstep.cli.Commands;
import org.lockstep.cli.Terminal;

/** The entry point: a command if the arguments name one, else the window. */
public final class Lockstep {
    private Lockstep() {}

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        if (Commands.claims(arguments)) {
            System.exit(new Commands(Terminal.standard()).run(arguments));
        }
    }
}
