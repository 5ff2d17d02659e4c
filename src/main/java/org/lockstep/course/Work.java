package org.lockstep.course;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lockstep.cspm.Analysis;
import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.OwnSystems;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.Workspace;

/** The systems of a student's workspace, as answers. Nothing else in it counts. */
public final class Work {
    /** An answer is built whole, and an endless one must not take the others' memory. */
    static final int MOST_STATES = 100_000;

    private final Workspace workspace;
    private final Consumer<Path> reading;
    private final Supplier<Analysis> script;

    /** What the student calls the answer, if that is known. */
    private final Optional<String> answer;

    /** {@code reading} is told of each file before that is read, and may throw. */
    Work(Workspace workspace, Consumer<Path> reading) {
        this.workspace = workspace;
        this.reading = reading;
        answer = Optional.empty();
        script = Suppliers.memoize(() -> workspace.script().orElseThrow().analyse(systems(""), reading));
    }

    private Work(Work all, String answer) {
        workspace = all.workspace;
        reading = all.reading;
        script = all.script;
        this.answer = Optional.of(answer);
    }

    /** One's own, which may read any file. */
    public static Work own(Workspace workspace) {
        return new Work(workspace, file -> {});
    }

    Work answeringWith(String name) {
        return new Work(this, name);
    }

    Lts answer(Exercise exercise, Monitor monitor) throws FileProblem {
        String name = answer.orElse(exercise.claim().implementation());
        if (exercise.kind() == Exercise.Kind.DRAW
                && workspace
                        .drawing(name)
                        .filter(drawing -> !drawing.states().isEmpty())
                        .isEmpty()) {
            throw new FileProblem(name, "it has not been drawn");
        }
        if (exercise.kind() == Exercise.Kind.WRITE
                && (!workspace.isProcess(name) || program(name).footprint(name).reachesOutside())) {
            throw new FileProblem(name, "it must be written in CSPM, without the workspace's own systems");
        }
        monitor.limitStates(MOST_STATES);
        Lts built = system(name, monitor);
        monitor.limitStates(Long.MAX_VALUE);
        return built;
    }

    Lts system(String name, Monitor monitor) throws FileProblem {
        if (workspace.isProcess(name)) {
            return SystemLoader.compile(program(name), name, monitor);
        }
        if (workspace.source(name).orElse(null) instanceof LinkedFile file) {
            reading.accept(file.path());
        }
        return new SystemLoader(workspace, "the workspace", ReadOptions.DEFAULT, monitor)
                .load(name)
                .lts();
    }

    /** Equal in two workspaces only if a name means the same in both. Empty if the name is unknown or the script cannot be read. */
    Optional<Object> meaning(String name) {
        if (!workspace.isProcess(name)) {
            return workspace
                    .source(name)
                    .map(source -> source instanceof Drawing drawing ? drawing.behaviour() : source);
        }
        return script.get()
                .program()
                .map(program -> program.footprint(name))
                .map(footprint -> footprint.reachesOutside() ? List.of(footprint, systems(name)) : footprint);
    }

    boolean isUnreadable(String name) {
        return workspace.isProcess(name) && script.get().error().isPresent();
    }

    Program program(String expression) throws FileProblem {
        return script.get()
                .program()
                .orElseThrow(() -> ScriptText.problem(script.get().error().orElseThrow()))
                .with(systems(expression));
    }

    private OwnSystems systems(String expression) {
        return new OwnSystems(workspace, expression, ReadOptions.DEFAULT, reading);
    }
}
