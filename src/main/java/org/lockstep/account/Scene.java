package org.lockstep.account;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.network.Cast;
import org.lockstep.network.Seat;
import org.lockstep.network.Site;
import org.lockstep.network.anatomy.Anatomy;
import org.lockstep.network.anatomy.Pose;
import org.lockstep.network.anatomy.Refusal;
import org.lockstep.network.anatomy.Standstill;
import org.lockstep.network.anatomy.Structure;

/** How a network stands at the end of a run, and the words for that. */
public final class Scene {
    private static final int MOST_CLAUSES = 8;
    private static final int MOST_NAMED = 4;
    private static final int MOST_WAITS_IN_CLAUSE = 2;

    private final Cast cast;
    private final String file;
    private final Chronicle chronicle;
    private final Standstill standstill;
    private final Map<Integer, List<Standstill.Wait>> waits;
    private final WaitGraph graph;

    Scene(Chronicle chronicle, Anatomy anatomy) {
        this.chronicle = chronicle;
        cast = anatomy.cast();
        file = anatomy.file();
        standstill = anatomy.standstill(chronicle.run().lastState());
        waits = standstill.waits().stream().collect(Collectors.groupingBy(Standstill.Wait::component));
        graph = new WaitGraph(
                waits, IntStream.range(0, cast.size()).mapToObj(this::pose).toList());
    }

    public Standstill standstill() {
        return standstill;
    }

    public WaitGraph graph() {
        return graph;
    }

    public Pose pose(int component) {
        return chronicle.pose(chronicle.last(), component);
    }

    /** As in "line 12" and "line 3 of lib.csp"; empty for what was typed beside the script. */
    public String line(Site site) {
        return site.file().startsWith(file + "#")
                ? ""
                : "line " + site.line()
                        + (site.file().equals(file) ? "" : " of " + site.file().replaceFirst("(?s).*[/\\\\]", ""));
    }

    /** Where a component stands at a position; empty if that is nowhere in a script. */
    public String line(int position, int component) {
        return chronicle.sites(position, component).stream()
                .findFirst()
                .map(this::line)
                .orElse("");
    }

    /** What a component offers at the end, in at most so many parts. What no partner ever takes up comes last. */
    public List<String> offers(int component, int most) {
        Set<String> dead = waits(component).stream()
                .filter(wait -> wait.refusal().isForEver())
                .map(Standstill.Wait::event)
                .collect(Collectors.toSet());
        Pose pose = pose(component);
        return pose.summary(
                pose.offers().stream()
                        .sorted(Comparator.comparing(dead::contains))
                        .toList(),
                most);
    }

    /** Why the whole does not offer an event, in a sentence or two. */
    String whyNot(String event) {
        List<Integer> refusers = refusers(event);
        return refusal(event) + (refusers.isEmpty() ? "" : " " + clauses(graph.closure(refusers)));
    }

    /** What is said of an offer that no partner ever takes up. */
    public String warning(Structure.Unmatched offer) {
        return cast.name(offer.component()) + " offers " + offer.event() + at(offer.site()) + lasting(offer.refusal())
                + ".";
    }

    /** Those who could offer an event, and do not now. */
    List<Integer> refusers(String event) {
        if (event.equals(Alphabet.TERMINATION)) {
            return IntStream.range(0, cast.size())
                    .filter(each -> pose(each).condition() == Seat.Condition.RUNNING)
                    .boxed()
                    .toList();
        }
        return obstacle(event)
                .map(Standstill.Obstacle::refusal)
                .filter(refusal -> !refusal.isForEver())
                .map(Refusal::by)
                .orElse(List.of());
    }

    Optional<Standstill.Obstacle> obstacle(String event) {
        return Optional.ofNullable(standstill.obstacles().get(event));
    }

    /** One sentence on who wants an event and who does not. */
    String refusal(String event) {
        if (event.equals(Alphabet.TERMINATION)) {
            return refusers(event).isEmpty()
                    ? "Every component has terminated already."
                    : event + " needs " + names(refusers(event), "and") + " to terminate.";
        }
        if (standstill.ready().contains(event)) {
            return "All who take part in " + event + " are ready, but a priority puts something else first.";
        }
        if (obstacle(event).isEmpty()) {
            return standstill.hidden().contains(event)
                    ? event + " is hidden, so it is never on offer."
                    : standstill.exhaustive()
                            ? event + " can never happen in this network."
                            : "No component offers " + event + ".";
        }
        Standstill.Obstacle obstacle = obstacle(event).get();
        List<String> aliases = Stream.concat(obstacle.willing().stream(), obstacle.refusal().by().stream())
                .filter(obstacle.aliases()::containsKey)
                .map(component ->
                        cast.name(component) + " calls it " + obstacle.aliases().get(component))
                .toList();
        return blocked(event, obstacle.willing(), obstacle.refusal())
                + (aliases.isEmpty() ? "" : " Before renaming, " + few(aliases, "and") + ".");
    }

    private String blocked(String event, List<Integer> willing, Refusal refusal) {
        if (willing.isEmpty()) {
            return refusal.isForEver()
                    ? event + " can never happen" + lasting(refusal).replaceFirst("^, but", ":") + "."
                    : event + " needs " + names(refusal)
                            + (refusal.by().size() == 1
                                    ? ", which does not offer it now."
                                    : ", which do not offer it now.");
        }
        return names(willing, "and") + (willing.size() == 1 ? " offers " : " offer ") + event
                + (refusal.isForEver()
                        ? lasting(refusal)
                        : ", but " + names(refusal.by(), "and")
                                + (refusal.by().size() == 1 ? " blocks it" : " block it"))
                + ".";
    }

    /** A clause on each of the first few, as one sentence. */
    String clauses(List<Integer> components) {
        int shown = components.size() <= MOST_CLAUSES ? components.size() : MOST_CLAUSES - 2;
        return components.stream().limit(shown).map(this::clause).collect(joining("; "))
                + (shown < components.size()
                        ? "; and so on, for " + Words.number(components.size() - shown) + " more."
                        : ".");
    }

    /** As in "They stand at line 12 (P and Q) and line 18 (R)."; empty if none of them is in a script. */
    Optional<String> places(List<Integer> components) {
        Map<String, List<Integer>> byLine = components.stream()
                .collect(Collectors.groupingBy(
                        each -> line(chronicle.last(), each), LinkedHashMap::new, Collectors.toList()));
        byLine.remove("");
        List<String> each = byLine.entrySet().stream()
                .map(line -> names(line.getValue().stream().sorted().toList(), "and")
                        + (line.getValue().size() == 1 ? " stands at " : " stand at ")
                        + line.getKey())
                .limit(MOST_NAMED)
                .toList();
        return each.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", each) + ".");
    }

    /** Whether a component can neither move by itself nor have an offer taken up. */
    public boolean isStuck(int component) {
        return !pose(component).restless() && open(component).isEmpty();
    }

    private List<String> open(int component) {
        Set<String> blocked =
                waits(component).stream().map(Standstill.Wait::event).collect(Collectors.toSet());
        return pose(component).offers().stream()
                .filter(event -> !blocked.contains(event))
                .toList();
    }

    private List<Standstill.Wait> waits(int component) {
        return waits.getOrDefault(component, List.of());
    }

    /** Whether a component has nothing to do but run the network that it has started. */
    boolean isHosting(int component) {
        return pose(component).hosting() && pose(component).offers().isEmpty();
    }

    String names(List<Integer> components, String conjunction) {
        return few(cast.names(components), conjunction);
    }

    /** As in " (line 12)", or nothing. */
    String at(Optional<Site> site) {
        return site.map(this::line)
                .filter(line -> !line.isEmpty())
                .map(line -> " (" + line + ")")
                .orElse("");
    }

    static String few(List<String> items, String conjunction) {
        return Words.list(items, conjunction, MOST_NAMED);
    }

    private String clause(int component) {
        Pose pose = pose(component);
        return cast.name(component)
                + switch (pose.condition()) {
                    case ENDED -> " has terminated";
                    case ENDING -> " is terminating";
                    case OFF -> " is not running";
                    case FAULTY -> " has come to a mistake in the script";
                    case RUNNING -> running(component, pose);
                };
    }

    private String running(int component, Pose pose) {
        Map<Refusal, List<Standstill.Wait>> byRefusal = graph.waits(component).stream()
                .collect(Collectors.groupingBy(Standstill.Wait::refusal, LinkedHashMap::new, Collectors.toList()));
        List<String> open = open(component);
        if (byRefusal.isEmpty()) {
            return pose.restless()
                    ? " has an internal step to take"
                    : !open.isEmpty() ? " is ready only for " + few(open, "or") : idle(component);
        }
        Refusal first = byRefusal.keySet().iterator().next();
        if (first.isForEver()) {
            return " offers " + events(requireNonNull(byRefusal.get(first))) + lasting(first);
        }
        return (open.isEmpty() ? "" : " is ready for " + few(open, "or") + ", and otherwise") + " waits "
                + byRefusal.entrySet().stream()
                        .limit(MOST_WAITS_IN_CLAUSE)
                        .map(wait -> "for " + names(wait.getKey()) + " to do " + events(wait.getValue()))
                        .collect(joining(", or "))
                + (byRefusal.size() > MOST_WAITS_IN_CLAUSE ? ", or for others" : "");
    }

    private static String events(List<Standstill.Wait> offers) {
        List<String> renamed = offers.stream()
                .flatMap(offer -> offer.renamed().stream())
                .distinct()
                .toList();
        return few(offers.stream().map(Standstill.Wait::event).toList(), "or")
                + (renamed.isEmpty() ? "" : " (renamed to " + few(renamed, "or") + ")");
    }

    private String idle(int component) {
        return isHosting(component)
                ? " has handed over to its parts"
                : chronicle
                        .lastAct(chronicle.last(), component)
                        .map(row -> Chronicle.part(row, component).act())
                        .map(act -> (Alphabet.isInternal(act.event())
                                        ? " has chosen to stop"
                                        : " has stopped after " + act.event())
                                + act.decisions().stream()
                                        .reduce((earlier, later) -> later)
                                        .map(met -> ", as " + met.text())
                                        .orElse(""))
                        .orElse(" can do nothing");
    }

    private String names(Refusal refusal) {
        return names(refusal.by(), refusal.oneWillDo() ? "or" : "and");
    }

    private String lasting(Refusal refusal) {
        if (refusal.kind() == Refusal.Kind.BARRED) {
            return ", but it is not in the alphabet of that side";
        }
        return refusal.by().size() == 1
                ? ", but " + names(refusal) + " never does it"
                : ", but none of " + names(refusal.by(), "and") + " ever does it";
    }
}
