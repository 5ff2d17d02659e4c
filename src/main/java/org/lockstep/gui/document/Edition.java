package org.lockstep.gui.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.cspm.Analysis;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.format.ReadOptions;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.OwnSystems;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;

/** One version of the workspace, with its script and its linked files. It never changes, so any thread may use it. */
public final class Edition {
    private final Scripts.Parsed parsed;
    private final Map<String, Subject> stored;
    private final Optional<Processes> processes;

    Edition(Scripts.Parsed parsed, Map<String, Subject> stored, Optional<Processes> processes) {
        this.parsed = parsed;
        this.stored = Map.copyOf(stored);
        this.processes = processes;
    }

    /** Goes up each time that another workspace is opened. */
    public int generation() {
        return parsed.contents().generation();
    }

    public Workspace workspace() {
        return parsed.contents().workspace();
    }

    /** While the script is being typed, that of a moment ago. */
    public Analysis analysis() {
        return parsed.analysis();
    }

    public Optional<Program> program() {
        return analysis().program();
    }

    /** With those of the workspace's systems that it or an expression names. There must be a program. */
    public Program programFor(String expression) {
        return program().orElseThrow().with(new OwnSystems(workspace(), expression, ReadOptions.DEFAULT, file -> {}));
    }

    /** Whether the analysis of the script as it is now has yet to come. */
    public boolean isBeingParsed() {
        return parsed.pending();
    }

    /** The script's assertions, with those of the files that it includes. */
    public List<Assert> assertions() {
        return program().map(Program::assertions).orElse(List.of());
    }

    /** The workspace's systems, and the processes that its script names. */
    public List<String> names() {
        return Stream.concat(
                        workspace().names().stream(),
                        program().stream().flatMap(program -> program.processes().stream()))
                .distinct()
                .toList();
    }

    public Subject subject(String name) {
        if (!workspace().isProcess(name)) {
            return stored.getOrDefault(name, empty(name));
        }
        return processes
                .map(all -> all.subject(name, workspace()))
                .or(() -> analysis()
                        .error()
                        .map(error -> Subject.Settled.missing(
                                ScriptText.problem(error).getMessage())))
                .orElseGet(Subject.Unparsed::new);
    }

    /** There must be a program. */
    public Basis basis(String expression) {
        return processes.orElseThrow().basis(expression, workspace());
    }

    /** In the order of {@link Claim#systems}. */
    public List<Subject> subjects(Claim claim) {
        return claim.systems().stream().map(this::subject).toList();
    }

    static Subject empty(String name) {
        return Subject.Settled.missing(name + " has no states yet.");
    }
}
