package org.lockstep.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.geometry.Placement;

/** Systems with distinct names, claims that name only those or processes of the script, exercises, and notes. Every edit gives a new workspace. */
public record Workspace(
        List<Entry> systems,
        List<Claim> claims,
        List<Exercise> exercises,
        String notes,
        Optional<ScriptText> script,
        Map<PictureName, Placement> pictures) {
    public static final Workspace EMPTY =
            new Workspace(List.of(), List.of(), List.of(), "", Optional.empty(), Map.of());

    /** A system and its name. */
    public record Entry(String name, Source source) {}

    public Workspace {
        systems = List.copyOf(systems);
        claims = List.copyOf(claims);
        exercises = List.copyOf(exercises);
        pictures = Map.copyOf(pictures);
    }

    public List<String> names() {
        return systems.stream().map(Entry::name).toList();
    }

    public Optional<Source> source(String name) {
        return systems.stream()
                .filter(entry -> entry.name().equals(name))
                .map(Entry::source)
                .findFirst();
    }

    public Optional<Drawing> drawing(String name) {
        return source(name).filter(Drawing.class::isInstance).map(Drawing.class::cast);
    }

    /** Where the user has put the states of a system, if anywhere. */
    public Placement placement(String name) {
        return drawing(name).map(Drawing::placement).orElse(placement(PictureName.ofSystem(name)));
    }

    public Placement placement(PictureName picture) {
        return pictures.getOrDefault(picture, Placement.NONE);
    }

    /** {@link Placement#NONE} leaves the picture to the automatic layout again. */
    public Workspace withPlacement(PictureName picture, Placement placement) {
        Map<PictureName, Placement> changed = new HashMap<>(pictures);
        changed.put(picture, placement);
        changed.remove(picture, Placement.NONE);
        return new Workspace(systems, claims, exercises, notes, script, changed);
    }

    /** The name wanted, with a number after it if that is taken. */
    public String freshName(String wanted) {
        String name = wanted;
        for (int number = 2; source(name).isPresent(); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    /** Replaces the system so named, or adds it. */
    public Workspace with(String name, Source source) {
        List<Entry> changed = new ArrayList<>(systems);
        int index = names().indexOf(name);
        if (index < 0) {
            changed.add(new Entry(name, source));
        } else {
            changed.set(index, new Entry(name, source));
        }
        return new Workspace(changed, claims, exercises, notes, script, pictures);
    }

    /** Gives every system that has one source another. */
    public Workspace replacing(Source old, Source next) {
        return new Workspace(
                systems.stream()
                        .map(entry -> entry.source().equals(old) ? new Entry(entry.name(), next) : entry)
                        .toList(),
                claims,
                exercises,
                notes,
                script,
                pictures);
    }

    /** Removes a system, and the claims about it. An exercise has a copy of its own. */
    public Workspace without(String name) {
        return new Workspace(
                systems.stream().filter(entry -> !entry.name().equals(name)).toList(),
                claims.stream().filter(claim -> !claim.systems().contains(name)).toList(),
                exercises,
                notes,
                script,
                picturesWithout(name));
    }

    /** The new name must be unused. */
    public Workspace renamed(String system, String newName) {
        UnaryOperator<String> name = each -> each.equals(system) ? newName : each;
        Map<PictureName, Placement> moved = picturesWithout(system);
        pictures.forEach((picture, placement) -> moved.merge(
                picture.renamed(system, newName), placement, (orphan, own) -> picture.isOf(system) ? own : orphan));
        return new Workspace(
                systems.stream()
                        .map(entry -> new Entry(name.apply(entry.name()), entry.source()))
                        .toList(),
                claims.stream().map(claim -> claim.renamed(name)).toList(),
                exercises.stream()
                        .map(exercise -> exercise.renamed(system, newName))
                        .toList(),
                notes,
                script,
                moved);
    }

    public Workspace withClaim(Claim claim) {
        return claims.contains(claim)
                ? this
                : new Workspace(
                        systems,
                        Stream.concat(claims.stream(), Stream.of(claim)).toList(),
                        exercises,
                        notes,
                        script,
                        pictures);
    }

    public Workspace withoutClaim(Claim claim) {
        return new Workspace(
                systems,
                claims.stream().filter(each -> !each.equals(claim)).toList(),
                exercises,
                notes,
                script,
                pictures);
    }

    public Workspace withNotes(String text) {
        return new Workspace(systems, claims, exercises, text, script, pictures);
    }

    public Workspace withExercises(List<Exercise> changed) {
        return new Workspace(systems, claims, changed, notes, script, pictures);
    }

    public Workspace withExercise(int index, Exercise exercise) {
        List<Exercise> changed = new ArrayList<>(exercises);
        changed.set(index, exercise);
        return withExercises(changed);
    }

    public Workspace withScript(ScriptText changed) {
        return new Workspace(systems, claims, exercises, notes, Optional.of(changed), pictures);
    }

    /** The same workspace if it has no script. */
    public Workspace changingScript(UnaryOperator<ScriptText> change) {
        return script.map(change).map(this::withScript).orElse(this);
    }

    /** Whether a name stands for a process of the script. */
    public boolean isProcess(String name) {
        return script.isPresent() && source(name).isEmpty();
    }

    /** Whether a script's own file can hold all of it. */
    public boolean isOnlyScript() {
        return script.map(EMPTY::withScript).equals(Optional.of(this));
    }

    /** Whose variant of a sheet it is, if anybody's. */
    public Optional<String> student() {
        return exercises.stream()
                .map(each -> each.brief().student())
                .filter(name -> !name.isEmpty())
                .findFirst();
    }

    /** That of its script, if it has one. */
    public Dialect dialect() {
        return script.map(ScriptText::dialect).orElse(Dialect.LENIENT);
    }

    private Map<PictureName, Placement> picturesWithout(String system) {
        Map<PictureName, Placement> kept = new HashMap<>(pictures);
        kept.keySet().removeIf(picture -> picture.isOf(system));
        return kept;
    }
}
