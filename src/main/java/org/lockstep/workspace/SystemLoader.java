package org.lockstep.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.lts.Words;

/** Turns the systems of a workspace into transition systems, each once. */
public final class SystemLoader {
    private final Workspace workspace;
    private final String file;
    private final ReadOptions options;
    private final Monitor monitor;
    private final Map<String, LoadedSystem> loaded = new HashMap<>();

    /** Errors call the workspace {@code file}. */
    public SystemLoader(Workspace workspace, String file, ReadOptions options, Monitor monitor) {
        this.workspace = workspace;
        this.file = file;
        this.options = options;
        this.monitor = monitor;
    }

    static String noSuchSystem(String name, List<String> names) {
        return "there is no system called '" + name + "'"
                + (names.isEmpty() ? "" : "; the workspace has " + Words.list(names, "and"));
    }

    public LoadedSystem load(String name) throws FileProblem {
        LoadedSystem system = loaded.get(name);
        if (system == null) {
            system = read(name);
            loaded.put(name, system);
        }
        return system;
    }

    private LoadedSystem read(String name) throws FileProblem {
        Source source =
                workspace.source(name).orElseThrow(() -> new FileProblem(file, noSuchSystem(name, workspace.names())));
        if (source instanceof LinkedFile linked) {
            LoadedSystem read = SystemFiles.read(linked.path(), linked.options().or(options), monitor);
            return new LoadedSystem(new NamedLts(name, read.lts()), read.listedStates(), read.remarks());
        }
        Lts lts = ((Drawing) source)
                .behaviour()
                .toLts()
                .orElseThrow(() -> new FileProblem(file, "the system '" + name + "' has no states; draw at least one"));
        monitor.admit(lts.stateCount(), name);
        return new LoadedSystem(new NamedLts(name, lts), lts.stateCount(), List.of());
    }
}
