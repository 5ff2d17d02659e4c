package org.lockstep.gui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lockstep.cspm.Program;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.onthefly.Excerpts;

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
                text -> new ScriptProcess(
                        program, text, new Deferred("Building " + text, monitor -> open(text, monitor))));
    }

    private Lts open(String expression, Monitor monitor) {
        return keep(Excerpts.opening(program.session(monitor).blueprint(expression), monitor));
    }

    private synchronized Lts keep(Lts built) {
        kept.addFirst(built);
        if (kept.size() > MOST_KEPT) {
            kept.removeLast();
        }
        return built;
    }
}
