package org.lockstep.diagram.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.account.Account;
import org.lockstep.account.Blame;
import org.lockstep.account.Chronicle;
import org.lockstep.base.Abbreviations;
import org.lockstep.base.Words;
import org.lockstep.geometry.Link;
import org.lockstep.network.Cast;
import org.lockstep.network.anatomy.Standstill;
import org.lockstep.network.anatomy.Structure;

/**
 * The figures of a network's components: joined by their channels, or by who waits for whom. Those for which there is no
 * room are one node, so that a long cycle still closes.
 */
public final class StructureFigures {
    /** More than so many cannot be placed in good time. */
    public static final int MOST_COMPONENTS = 250;

    private static final int MOST_LINES = 600;
    private static final int MOST_AWAITED = 4;
    private static final int MOST_BONDS_IN_TOOLTIP = 10;
    private static final int LONGEST_NAME = 24;
    private static final String REST = "rest";

    private final Account account;
    private final Wording wording;
    private final Set<Integer> shown;
    private final List<Figure.Node> nodes = new ArrayList<>();

    /** Each line, and the channels on it. */
    private final Map<Link, Set<String>> lines = new LinkedHashMap<>();

    /** By the node of a channel, all who meet on it. */
    private final Map<String, List<Integer>> hubs = new HashMap<>();

    private final Map<Link, List<Standstill.Wait>> waits = new LinkedHashMap<>();

    /** The waits that are on a cycle, or for what never comes. */
    private final Set<Link> fatal = new HashSet<>();

    /** Of as many components as may be, the culprits first. */
    public StructureFigures(Account account, Wording wording) {
        this(account, wording, List.of(), MOST_COMPONENTS);
    }

    /** Of so many components at most, nearest to the centres or else to the trouble. */
    public StructureFigures(Account account, Wording wording, List<Integer> centres, int most) {
        this.account = account;
        this.wording = wording;
        shown = nearest(centres, most);
        List<Integer> members = List.copyOf(shown);
        List<String> names = Abbreviations.apart(
                account.cast().names(members), wording == Wording.FULL ? Integer.MAX_VALUE : LONGEST_NAME);
        IntStream.range(0, members.size()).forEach(i -> nodes.add(node(members.get(i), names.get(i))));
        if (shown.size() < account.cast().size()) {
            String rest = Words.number((long) account.cast().size() - shown.size()) + " more";
            nodes.add(new Figure.Node(
                    REST,
                    rest,
                    "",
                    rest + " components, which are not drawn.",
                    Set.of(Trait.STAND_IN),
                    new Meaning.Nothing()));
        }
        account.structure().bonds().forEach(this::addBond);
        account.blame()
                .ifPresent(blame -> blame.waiting().stream()
                        .sorted()
                        .flatMap(waiter -> account.scene().graph().waits(waiter).stream())
                        .forEach(wait -> addWait(wait, blame)));
    }

    /** Whether the figure at a position has arrows for the waits. */
    public static boolean showsWaits(Account account, int position) {
        return position == account.chronicle().last()
                && account.blame().filter(blame -> !blame.waiting().isEmpty()).isPresent();
    }

    public boolean shows(int component) {
        return shown.contains(component);
    }

    /** The node that stands for a component. */
    public String id(int component) {
        return shows(component) ? "c" + component : REST;
    }

    /** With the channels alone. */
    public Figure bonds() {
        return figure(List.of());
    }

    /** The same nodes, with an arrow in place of a channel where one waits for another at this position. */
    public Figure at(int position) {
        return !showsWaits(account, position)
                ? bonds()
                : figure(waits.entrySet().stream()
                        .limit(MOST_LINES)
                        .map(arrow -> new Figure.Edge(
                                arrow.getKey(),
                                arrow.getValue().stream()
                                        .map(Standstill.Wait::event)
                                        .distinct()
                                        .toList(),
                                arrow.getValue().stream()
                                        .allMatch(wait -> wait.refusal().isForEver()),
                                Wording.SHORT))
                        .toList());
    }

    /** At the end of a failure its culprits and its cycle; before, those who take the step. */
    public Highlights highlights(int position) {
        List<Integer> culprits = account.blame()
                .filter(unused -> position == account.chronicle().last())
                .map(Blame::culprits)
                .orElse(List.of());
        if (showsWaits(account, position)) {
            return new Highlights(Set.of(), Set.of(), fatal, ids(culprits));
        }
        List<Integer> actors =
                account.chronicle().row(position).map(Chronicle.Row::actors).orElse(List.of());
        Set<String> current = ids(actors);
        Predicate<String> joins = id -> current.contains(id)
                || (actors.size() > 1 && hubs.getOrDefault(id, List.of()).containsAll(actors));
        return new Highlights(
                current,
                lines.keySet().stream()
                        .filter(link -> link.ends().stream().allMatch(joins))
                        .collect(Collectors.toSet()),
                Set.of(),
                ids(culprits));
    }

    private Set<String> ids(List<Integer> components) {
        return components.stream().map(this::id).collect(Collectors.toSet());
    }

    /** Breadth-first along the channels, and on to the other parts of a network that falls apart. */
    private Set<Integer> nearest(List<Integer> centres, int most) {
        Map<Integer, List<Structure.Bond>> bonds = new HashMap<>();
        account.structure()
                .bonds()
                .forEach(bond -> bond.components()
                        .forEach(each -> bonds.computeIfAbsent(each, unused -> new ArrayList<>())
                                .add(bond)));
        Iterator<Integer> starts = Stream.of(
                        account.blame().map(Blame::culprits).orElse(List.of()).stream(),
                        account.structure().unmatched().stream().map(Structure.Unmatched::component),
                        IntStream.range(0, account.cast().size()).boxed())
                .flatMap(each -> each)
                .toList()
                .iterator();
        Set<Integer> found = new TreeSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(centres);
        // With the chief culprit come the others, before any who merely share a channel.
        account.blame()
                .map(Blame::culprits)
                .filter(culprits -> !Collections.disjoint(culprits, centres))
                .ifPresent(waiting::addAll);
        while (found.size() < Math.min(most, account.cast().size())) {
            int component = waiting.isEmpty() ? starts.next() : waiting.remove();
            if (found.add(component)) {
                // Those whom it waits for matter more than its other partners.
                account.scene()
                        .graph()
                        .waits(component)
                        .forEach(wait -> wait.refusal().by().stream()
                                .limit(MOST_AWAITED)
                                .filter(unused -> account.failure().isPresent())
                                .forEach(waiting::add));
                bonds.getOrDefault(component, List.of()).forEach(bond -> waiting.addAll(bond.components()));
            }
        }
        return found;
    }

    private void addBond(Structure.Bond bond) {
        List<String> ends =
                bond.components().stream().map(this::id).distinct().sorted().toList();
        if (ends.size() < 2 || lines.size() > MOST_LINES) {
            return;
        }
        if (bond.components().size() == 2) {
            lines.computeIfAbsent(new Link(ends.get(0), ends.get(1), Link.Kind.BOND), unused -> new LinkedHashSet<>())
                    .addAll(bond.channels());
            return;
        }
        String hub = "h" + hubs.size();
        hubs.put(hub, bond.components());
        nodes.add(new Figure.Node(
                hub,
                wording.actions(bond.channels(), Map.of()),
                "",
                "Shared by " + Words.list(account.cast().names(bond.components()), "and") + ".",
                Set.of(Trait.STAND_IN),
                new Meaning.Nothing()));
        ends.forEach(end -> lines.put(new Link(hub, end, Link.Kind.BOND), Set.of("")));
    }

    /** A wait for any of very many says little, unless it is on a cycle. */
    private void addWait(Standstill.Wait wait, Blame blame) {
        for (int awaited : wait.refusal().by()) {
            Link link = Link.of(id(wait.component()), id(awaited), false);
            boolean onCycle = !link.isLoop() && blame.isOnCycle(wait.component(), awaited);
            if (!link.isLoop() && (onCycle || wait.refusal().by().size() <= MOST_AWAITED)) {
                waits.computeIfAbsent(link, unused -> new ArrayList<>()).add(wait);
                Stream.of(link)
                        .filter(unused -> onCycle || wait.refusal().isForEver())
                        .forEach(fatal::add);
            }
        }
    }

    private Figure figure(List<Figure.Edge> arrows) {
        Set<List<String>> replaced =
                arrows.stream().map(edge -> edge.link().ends()).collect(Collectors.toSet());
        // Among many crossing lines nobody could tell whose a label is, so on screen that is left to the tooltips.
        boolean crowded = wording == Wording.SHORT && 2 * lines.size() > 3 * nodes.size();
        Stream<Figure.Edge> bonds = lines.entrySet().stream()
                .filter(line -> !replaced.contains(line.getKey().ends()))
                .map(line -> new Figure.Edge(
                        line.getKey(), crowded ? List.of("") : List.copyOf(line.getValue()), false, wording));
        String notice = shown.size() < account.cast().size()
                ? shown.size() + " of " + Words.count(account.cast().size(), "component")
                : lines.size() > MOST_LINES ? "only some of the channels" : "";
        return new Figure(nodes, Stream.concat(arrows.stream(), bonds).toList(), notice);
    }

    private Figure.Node node(int component, String label) {
        List<Structure.Unmatched> unmatched = account.structure().unmatched().stream()
                .filter(each -> each.component() == component)
                .toList();
        Cast.Member member = account.cast().members().get(component);
        List<String> tooltip = new ArrayList<>();
        tooltip.add(member.name()
                + member.site()
                        .map(account.scene()::line)
                        .filter(line -> !line.isEmpty())
                        .map(line -> ", defined in " + line)
                        .orElse(""));
        account.structure().bonds().stream()
                .filter(bond -> bond.components().contains(component))
                .limit(MOST_BONDS_IN_TOOLTIP)
                .forEach(bond -> tooltip.add(shares(bond, component)));
        unmatched.forEach(offer -> tooltip.add(account.scene().warning(offer)));
        return new Figure.Node(
                id(component),
                Words.oneLine(label),
                unmatched.isEmpty()
                        ? ""
                        : "no partner: "
                                + Wording.SHORT.actions(
                                        unmatched.stream()
                                                .map(Structure.Unmatched::event)
                                                .toList(),
                                        Map.of()),
                String.join("\n", tooltip),
                unmatched.isEmpty() ? Set.of() : Set.of(Trait.UNMATCHED),
                new Meaning.Member(component));
    }

    private String shares(Structure.Bond bond, int component) {
        return "Shares " + Words.list(bond.channels(), "and") + " with "
                + Words.list(
                        account.cast()
                                .names(bond.components().stream()
                                        .filter(other -> other != component)
                                        .toList()),
                        "and")
                + ".";
    }
}
