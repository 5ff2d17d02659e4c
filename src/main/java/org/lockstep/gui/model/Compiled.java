package org.lockstep.gui.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lockstep.cspm.Program;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemLoader;

/** The script's processes as transition systems. Each is built when it is first needed, and again after an edit. */
final class Compiled {
    private static final int MOST_KEPT = 6;

    private final Scripts scripts;
    private final Jobs jobs;
    private final Runnable changed;
    private final Map<String, Building> processes = new LinkedHashMap<>(MOST_KEPT, 1, true);

    private final class Building {
        final Jobs.Slot slot = jobs.foreground();
        Availability availability = new Availability.Loading();
    }

    Compiled(Scripts scripts, Jobs jobs, Runnable changed) {
        this.scripts = scripts;
        this.jobs = jobs;
        this.changed = changed;
        scripts.parse().addListener((observable, old, parse) -> {
            List.copyOf(processes.keySet()).forEach(this::forget);
            changed.run();
        });
    }

    void require(String expression) {
        Optional<Program> program = scripts.program();
        if (program.isEmpty() || processes.get(expression) != null) {
            return;
        }
        if (processes.size() == MOST_KEPT) {
            forget(processes.keySet().iterator().next());
        }
        Building building = new Building();
        processes.put(expression, building);
        Consumer<Availability> settle = availability -> {
            building.availability = availability;
            changed.run();
        };
        building.slot.start(
                job -> SystemLoader.compile(program.get(), expression, job.monitor()),
                lts -> settle.accept(new Availability.Ready(lts)),
                failure -> settle.accept(new Availability.Unavailable(
                        failure.cancelled() ? "Building " + expression + " was cancelled." : failure.message())));
    }

    Availability peek(String expression) {
        Building building = processes.get(expression);
        if (building != null) {
            return building.availability;
        }
        if (scripts.program().isPresent()) {
            return new Availability.Unavailable(expression + " has not been built yet.");
        }
        return scripts.parse()
                .get()
                .error()
                .<Availability>map(error ->
                        new Availability.Unavailable(ScriptText.problem(error).getMessage()))
                .orElseGet(Availability.Loading::new);
    }

    void retry(String expression) {
        if (scripts.program().isPresent() && peek(expression) instanceof Availability.Unavailable) {
            forget(expression);
            require(expression);
            changed.run();
        }
    }

    /** Stops building what nobody is waiting for any more. */
    void abandonAllBut(List<String> wanted) {
        processes.entrySet().stream()
                .filter(each ->
                        each.getValue().availability instanceof Availability.Loading && !wanted.contains(each.getKey()))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::forget);
    }

    private void forget(String expression) {
        Optional.ofNullable(processes.remove(expression)).ifPresent(building -> building.slot.abandon());
    }
}
