package org.lockstep.gui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.names.Footprint;
import org.lockstep.lts.Lts;
import org.lockstep.workspace.OwnSystems;
import org.lockstep.workspace.Workspace;

/** The one place where a process of a script becomes something to check or draw. Any thread may use it. */
final class Processes {
    private final Program program;
    private final int revision;
    private final BiFunction<Workspace, String, OwnSystems> systems;
    private final Map<Basis, ScriptProcess> subjects = new ConcurrentHashMap<>();

    /** Those that were wanted of the version before. */
    private final Map<Basis, ScriptProcess> inherited;

    private final Recent recent;

    /** The last few that were built, which stay in memory though nothing is using them. */
    static final class Recent {
        private static final int MOST = 6;

        private final Deque<Lts> kept = new ArrayDeque<>();

        synchronized Lts keep(Lts built) {
            kept.addFirst(built);
            if (kept.size() > MOST) {
                kept.removeLast();
            }
            return built;
        }
    }

    Processes(
            Program program,
            int revision,
            BiFunction<Workspace, String, OwnSystems> systems,
            Optional<Processes> earlier) {
        this.program = program;
        this.revision = revision;
        this.systems = systems;
        inherited = earlier.map(last -> Map.copyOf(last.subjects)).orElse(Map.of());
        recent = earlier.map(last -> last.recent).orElseGet(Recent::new);
    }

    boolean isOf(Program other) {
        return program.equals(other);
    }

    Basis basis(String expression, Workspace workspace) {
        Footprint footprint = program.footprint(expression);
        Optional<OwnSystems> outside = Optional.of(footprint)
                .filter(Footprint::reachesOutside)
                .map(unused -> systems.apply(workspace, expression));
        return new Basis(expression, footprint, outside, outside.isPresent() ? revision : 0);
    }

    /** One that an edit has not touched stays the same subject, unless it has a mistake, whose place may have moved. */
    Subject subject(String expression, Workspace workspace) {
        return subjects.computeIfAbsent(basis(expression, workspace), basis -> {
            Program own = basis.systems().map(program::with).orElse(program);
            ScriptProcess earlier = inherited.get(basis);
            if (earlier == null || earlier.peek() instanceof Availability.Unavailable) {
                return new ScriptProcess(own, expression, recent);
            }
            earlier.follow(own);
            return earlier;
        });
    }
}
