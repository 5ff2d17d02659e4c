package org.lockstep.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.lockstep.format.ReadOptions;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;

/** Edits of every kind, with names chosen to be awkward. */
final class RandomEdits {
    static final List<String> NAMES = List.of(
            "a",
            "s0",
            "s1",
            "tau",
            "τ",
            "initial",
            "two words",
            " padded ",
            "\"",
            "a\"b",
            "back\\slash",
            "\\n",
            "line\nbreak",
            "tab\t",
            "f(1, 2)",
            "(open",
            "shut)",
            "a,b",
            "café",
            "日本",
            "😀",
            "\ud800",
            "<b>&",
            "#",
            "1",
            "{s1, s2}");

    private final Random random;
    private final Path folder;

    RandomEdits(long seed, Path folder) {
        random = new Random(seed * 7919);
        this.folder = folder;
    }

    Workspace edit(Workspace workspace) {
        if (workspace.systems().isEmpty()) {
            return workspace.with(pick(NAMES), Drawing.EMPTY);
        }
        String system = pick(workspace.names());
        Hiding hiding = new Hiding(random.nextBoolean() ? List.of() : List.of(pick(NAMES)));
        Model model = pick(List.of(Model.values()));
        return switch (random.nextInt(30)) {
            case 0 ->
                workspace.with(
                        workspace.freshName(pick(NAMES)),
                        workspace.source(system).orElseThrow());
            case 1 ->
                workspace.with(
                        workspace.freshName("file"),
                        new LinkedFile(
                                folder.resolve("../a b/c.aut"),
                                random.nextBoolean()
                                        ? ReadOptions.DEFAULT
                                                .withInternal(pick(NAMES))
                                                .allowingTruncated()
                                        : ReadOptions.DEFAULT));
            case 2 -> workspace.renamed(system, workspace.freshName(pick(NAMES)));
            case 3 -> workspace.without(system);
            case 4 -> workspace.withClaim(new Claim.Refines(system, model, pick(workspace.names()), hiding));
            case 5 -> workspace.withClaim(new Claim.Has(system, pick(List.of(Property.values())), model, hiding));
            case 6 -> workspace.claims().isEmpty() ? workspace : workspace.withoutClaim(pick(workspace.claims()));
            case 7 -> workspace.withNotes(pick(NAMES) + "\r\n" + pick(NAMES));
            default -> workspace.with(system, edit(workspace.drawing(system).orElse(Drawing.EMPTY)));
        };
    }

    Drawing edit(Drawing drawing) {
        Point point = new Point(random.nextGaussian() * 300, random.nextInt(100) - 50);
        if (drawing.transitions().isEmpty()) {
            return drawing.withTransitions(pick(NAMES), List.of(pick(NAMES)), pick(NAMES));
        }
        String state = pick(drawing.states());
        Link link = Drawing.link(pick(drawing.transitions()));
        String name = pick(NAMES);
        return switch (random.nextInt(11)) {
            case 0 -> drawing.withState(drawing.freshState(), point);
            case 1 -> drawing.withInitial(state);
            case 2 -> drawing.states().contains(name) ? drawing : drawing.renamed(state, name);
            case 3 -> drawing.without(Set.of(state), Set.of(link));
            case 4 -> drawing.relabelled(link, List.of(name));
            case 5 -> drawing.withPlacement(drawing.placement().withBend(link, new Bend(List.of(point))));
            case 6 -> drawing.withPlacement(drawing.placement().withPositions(Map.of(state, point)));
            case 7 -> drawing.with(drawing.part(Set.copyOf(link.ends())));
            default -> drawing.withTransitions(state, List.of(name, pick(NAMES)), pick(NAMES));
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
