package org.lockstep;

import java.util.List;
import org.lockstep.cli.Commands;
import org.lockstep.cli.Terminal;
import org.lockstep.gui.DesktopApplication;

/** The entry point: a command if the arguments name one, else the window. */
public final class Lockstep {
    private Lockstep() {}

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        if (Commands.claims(arguments)) {
            System.exit(new Commands(Terminal.standard()).run(arguments));
        }
        if (!hasDisplay()) {
            Terminal.standard()
                    .remark("lockstep: there is no display to open the window on. The commands work without one;"
                            + " see lockstep --help.");
            System.exit(2);
        }
        DesktopApplication.open(args);
    }

    private static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                || !System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }
}
