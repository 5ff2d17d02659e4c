package org.lockstep.gui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lockstep.cspm.Program;
import org.lockstep.lts.Lts;
import org.lockstep.workspace.SystemLoader;

/** The one place where a process of a script becomes something to check or draw. Any thread may use it. */
final class Processes {
    private static final int MOST_KEPT = 6;

    private final Program program;
    private final Map<String, Subject> subjects = new ConcurrentHashMap<>();

    /** The last few that were built, which stay in memory though nothing is using them. */
    private final Deque<Lts> kept = new ArrayDeque<>();

    Processes(Program program) {
        this.program = program;
    }

    Subject subject(String expression) {
        return subjects.computeIfAbsent(
                expression,
                text -> new Deferred(
                        "Building " + text, monitor -> keep(SystemLoader.compile(program, text, monitor))));
    }

    private synchronized Lts keep(Lts built) {
        kept.addFirst(built);
        if (kept.size() > MOST_KEPT) {
            kept.removeLast();
        }
        return built;
    }
}
