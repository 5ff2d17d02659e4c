package org.lockstep.workspace;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lockstep.base.FilePaths;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.format.Text;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Step;

/** Reads the format that {@code docs/workspace-file.md} specifies. */
final class WorkspaceReader {
    private final Path folder;
    private final List<Remark> remarks = new ArrayList<>();

    /** Linked files are relative to {@code folder}. */
    WorkspaceReader(Path folder) {
        this.folder = folder;
    }

    Workspace read(Json root) throws FileProblem {
        Optional<Json> format = root.find("format");
        if (format.isEmpty() || !format.get().text().equals(WorkspaceFile.FORMAT)) {
            throw format.orElse(root)
                    .problem("this is not a workspace: \"format\" must be \"" + WorkspaceFile.FORMAT + "\"");
        }
        Json version = root.get("version");
        if (version.number() != 1 && version.number() != WorkspaceFile.VERSION) {
            throw version.problem(
                    version.number() > WorkspaceFile.VERSION
                            ? "this workspace is of a newer version than " + WorkspaceFile.VERSION
                                    + "; update Lockstep to open it"
                            : "there is no such version; the first is 1");
        }
        Workspace workspace = contents(root);
        List<Exercise> exercises = new ArrayList<>();
        for (Json exercise : root.list("exercises")) {
            exercises.add(exercise(exercise, workspace));
        }
        return workspace.withExercises(exercises).withNotes(root.optionalText("notes"));
    }

    /** What a workspace has in common with what an exercise is given. */
    private Workspace contents(Json root) throws FileProblem {
        List<Workspace.Entry> systems = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        Optional<ScriptText> script = script(root);
        for (Json system : root.get("systems").list()) {
            String name = system.get("name").name();
            if (!names.add(name)) {
                throw system.get("name").problem("there are two systems called '" + name + "'; rename one");
            }
            systems.add(new Workspace.Entry(name, system.find("file").isPresent() ? linked(system) : drawing(system)));
        }
        // With a script, any other name is one of its processes.
        Optional<Set<String>> known = script.isPresent() ? Optional.empty() : Optional.of(names);
        List<Claim> claims = new ArrayList<>();
        for (Json claim : root.list("assertions")) {
            claims.add(claim(claim, known));
        }
        return new Workspace(systems, claims, List.of(), "", script, PlacementJson.pictures(root));
    }

    /** What has been read that is valid, but probably not meant. */
    List<Remark> remarks() {
        return remarks;
    }

    private Exercise exercise(Json exercise, Workspace workspace) throws FileProblem {
        Exercise.Kind kind = ExerciseJson.kind(exercise);
        Optional<Json> own = exercise.find("given");
        Workspace given = own.isPresent() ? contents(own.get()) : workspace;
        Optional<Set<String>> names =
                given.script().isPresent() ? Optional.empty() : Optional.of(new LinkedHashSet<>(given.names()));
        if (!(claim(exercise, names) instanceof Claim.Refines claim)) {
            throw exercise.problem("an exercise needs a \"specification\" and an \"implementation\"");
        }
        return Exercise.set(kind, claim, ExerciseJson.brief(exercise), given)
                .answered(ExerciseJson.response(exercise, kind));
    }

    private Optional<ScriptText> script(Json root) throws FileProblem {
        Optional<Json> script = root.find("script");
        if (script.isEmpty()) {
            return Optional.empty();
        }
        StringJoiner text = new StringJoiner("\n");
        for (Json line : script.get().get("lines").list()) {
            text.add(Text.canonical(line.text()));
        }
        Optional<Json> file = script.get().find("file");

        return Optional.of(new ScriptText(
                file.isPresent() ? path(file.get()) : folder.resolve("script.csp"),
                text.toString(),
                script.get().isSet("fdr") ? Dialect.FDR : Dialect.LENIENT));
    }

    private Path path(Json file) throws FileProblem {
        try {
            return FilePaths.tidy(folder.resolve(file.text()));
        } catch (InvalidPathException invalid) {
            throw file.problem("this cannot be a file's name here: " + invalid.getReason());
        }
    }

    private LinkedFile linked(Json system) throws FileProblem {
        Json file = system.get("file");
        if (system.find("transitions").isPresent()) {
            throw file.problem("a system has either a \"file\" or \"transitions\", not both");
        }
        ReadOptions options = optionalName(system, "internal")
                .map(ReadOptions.DEFAULT::withInternal)
                .orElse(ReadOptions.DEFAULT);

        return new LinkedFile(path(file), system.isSet("allowTruncated") ? options.allowingTruncated() : options);
    }

    private Drawing drawing(Json system) throws FileProblem {
        List<String> states = new ArrayList<>();
        Map<String, String> details = new HashMap<>();
        Map<String, Point> positions = new HashMap<>();
        for (Json state : system.list("states")) {
            String name = state.get("name").name();
            states.add(name);
            details.put(name, state.optionalText("detail"));
            if (state.find("x").isPresent() || state.find("y").isPresent()) {
                positions.put(
                        name, new Point(state.get("x").number(), state.get("y").number()));
            }
        }
        List<Step> transitions = new ArrayList<>();
        for (Json step : system.get("transitions").list()) {
            transitions.add(new Step(
                    step.get("from").name(),
                    step.get("action").name(),
                    step.get("to").name()));
        }
        Optional<String> initial = states.isEmpty() && transitions.isEmpty()
                ? optionalName(system, "initial")
                : Optional.of(system.get("initial").name());
        if (!transitions.isEmpty()
                && !states.contains(initial.orElseThrow())
                && transitions.stream()
                        .noneMatch(step -> initial.get().equals(step.from())
                                || initial.get().equals(step.to()))) {
            remarks.add(system.get("initial")
                    .warning("the initial state '" + initial.get()
                            + "' is named nowhere else, so this system does nothing"));
        }
        return new Drawing(
                new Behaviour(initial, states, transitions, details),
                new Placement(positions, PlacementJson.bends(system)));
    }

    private static Claim claim(Json claim, Optional<Set<String>> names) throws FileProblem {
        List<String> hidden = Json.names(claim.list("hide"));
        Optional<Json> given = claim.find("model");
        Model model = given.isEmpty() ? Model.USUAL : model(given.get());
        if (claim.find("property").isEmpty() && claim.find("system").isEmpty()) {
            return new Claim.Refines(
                    system(claim.get("specification"), names),
                    model,
                    system(claim.get("implementation"), names),
                    new Hiding(hidden));
        }
        Json named = claim.get("property");
        Property property = Property.named(named.text())
                .orElseThrow(
                        () -> named.problem("\"property\" must be deadlock-free, divergence-free or deterministic"));
        if (!property.canBeAskedIn(model)) {
            throw claim.get("model")
                    .problem("traces alone cannot tell whether a system is " + property.id()
                            + "; use failures or failures-divergences");
        }
        return new Claim.Has(system(claim.get("system"), names), property, model, new Hiding(hidden));
    }

    static Model model(Json name) throws FileProblem {
        return Model.named(name.text())
                .orElseThrow(() -> name.problem("\"model\" must be "
                        + Words.list(Stream.of(Model.values()).map(Model::id).toList(), "or")));
    }

    private static String system(Json name, Optional<Set<String>> names) throws FileProblem {
        if (names.isPresent() && !names.get().contains(name.name())) {
            throw name.problem(SystemLoader.noSuchSystem(name.name(), List.copyOf(names.get())));
        }
        return name.name();
    }

    private static Optional<String> optionalName(Json object, String field) throws FileProblem {
        Optional<Json> value = object.find(field);
        return value.isPresent() ? Optional.of(value.get().name()) : Optional.empty();
    }
}
