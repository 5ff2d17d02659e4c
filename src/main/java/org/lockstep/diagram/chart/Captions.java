package org.lockstep.diagram.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.account.Account;
import org.lockstep.account.Chronicle;
import org.lockstep.base.Abbreviations;
import org.lockstep.base.Words;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.lts.Variable;
import org.lockstep.network.anatomy.Pose;
import org.lockstep.network.anatomy.Standstill;
import org.lockstep.refinement.Violation;

/** The texts in one run's chart, cut to the widths that a chart allows. */
final class Captions {
    static final double SIZE = 12;
    static final double SMALL = 10.5;

    private static final double WIDEST_NOTE = 130;
    private static final double WIDEST_FOOT = 120;
    private static final int LONGEST_EVENT = 32;
    private static final int LONGEST_NAME = 22;
    private static final int OFFERS = 2;

    private final Account account;
    private final Chronicle run;
    private final List<Lifeline> lifelines;

    /** By component. */
    private final int[] columns;

    /** One line of the foot: its title, what the specification has there, and what each lifeline has. */
    record FootLine(String title, String specification, List<String> cells) {}

    Captions(Account account, Chronicle run, List<Lifeline> lifelines) {
        this.account = account;
        this.run = run;
        this.lifelines = lifelines;
        columns = new int[account.cast().size()];
        IntStream.range(0, lifelines.size())
                .forEach(
                        column -> lifelines.get(column).components().forEach(component -> columns[component] = column));
    }

    int column(int component) {
        return columns[component];
    }

    List<String> heads() {
        List<String> names =
                Abbreviations.apart(lifelines.stream().map(Lifeline::name).toList(), LONGEST_NAME);
        return IntStream.range(0, names.size())
                .mapToObj(column -> (lifelines.get(column).kind() == Lifeline.Kind.COMPONENT ? "" : "+ ")
                        + Words.oneLine(names.get(column)))
                .toList();
    }

    /** From a position on, whose own row is only where the run stands then. */
    List<String> events(int from) {
        Stream<String> steps = IntStream.rangeClosed(from + 1, run.last())
                .mapToObj(position ->
                        Words.oneLine(run.row(position).orElseThrow().label()));
        return Abbreviations.apart(
                Stream.concat(Stream.of(from == 0 ? "start" : "…"), steps).toList(), LONGEST_EVENT);
    }

    /** By column, what is written there before the first step that is shown. */
    Map<Integer, String> opening(int position) {
        Map<Integer, String> notes = new TreeMap<>();
        for (int column = 0; column < lifelines.size(); column++) {
            Pose pose = run.pose(position, lifelines.get(column).components().get(0));
            if (lifelines.get(column).kind() == Lifeline.Kind.COMPONENT) {
                notes.put(
                        column,
                        note(
                                pose.isDrawn()
                                        ? pose.text()
                                        : pose.stance().variables().stream()
                                                .map(Variable::brief)
                                                .collect(joining(" "))));
            }
        }
        return notes;
    }

    /** By column that takes part in a step, what is written beside its dot. A folded one says who it is there. */
    Map<Integer, String> notes(Chronicle.Row row) {
        Map<Integer, String> notes = new TreeMap<>();
        row.actors().stream().collect(Collectors.groupingBy(this::column)).forEach((column, actors) -> {
            String own = actors.size() == 1 ? account.note(run, row, actors.get(0)) : "";
            notes.put(
                    column,
                    note(
                            lifelines.get(column).kind() == Lifeline.Kind.COMPONENT
                                    ? own
                                    : (Words.list(account.cast().names(actors), "‖", 2) + " " + own).strip()));
        });
        return notes;
    }

    String specification(int position) {
        return account.specification()
                .filter(watcher -> !watcher.isLostAt(position))
                .map(watcher -> note(watcher.states(position)))
                .orElse("");
    }

    /** What each offers at the end, whom it waits for, and where it stands. Lines on which nobody has anything are left out. */
    List<FootLine> foot() {
        List<String> demand = demand();
        return Stream.of(
                        new FootLine(
                                "",
                                "",
                                lifelines.stream()
                                        .map(this::spokesman)
                                        .map(text -> Typeface.fit(text, SMALL, WIDEST_FOOT))
                                        .toList()),
                        line(
                                "offers",
                                demand.get(0),
                                component -> offers(component).get(0)),
                        line(
                                "",
                                demand.get(1),
                                component -> offers(component).stream()
                                        .skip(1)
                                        .findFirst()
                                        .orElse("")),
                        line("waits for", "", this::awaited),
                        line(
                                "stands at",
                                "",
                                component -> run.sites(run.last(), component).stream()
                                        .findFirst()
                                        .map(account.scene()::line)
                                        .orElse("")))
                .filter(line ->
                        !line.specification().isEmpty() || line.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
    }

    private FootLine line(String title, String specification, IntFunction<String> cell) {
        return new FootLine(
                title,
                Typeface.fit(specification, SMALL, WIDEST_FOOT),
                lifelines.stream()
                        .map(lifeline -> Typeface.fit(
                                representative(lifeline).map(cell::apply).orElse(""), SMALL, WIDEST_FOOT))
                        .toList());
    }

    /** The foot of a folded subsystem is that of its chief culprit or, failing that, of the last to move. */
    private Optional<Integer> representative(Lifeline lifeline) {
        return switch (lifeline.kind()) {
            case COMPONENT -> Optional.of(lifeline.components().get(0));
            case IDLE -> Optional.empty();
            case SUBSYSTEM ->
                Stream.concat(
                                account.blame().stream().flatMap(blame -> blame.culprits().stream()),
                                IntStream.range(0, run.rows().size())
                                        .mapToObj(back ->
                                                run.rows().get(run.rows().size() - 1 - back))
                                        .flatMap(row -> row.actors().stream()))
                        .filter(lifeline.subsystem().orElseThrow()::contains)
                        .findFirst();
        };
    }

    private String spokesman(Lifeline lifeline) {
        return lifeline.kind() == Lifeline.Kind.SUBSYSTEM
                ? representative(lifeline)
                        .map(component -> account.cast().name(component) + ":")
                        .orElse("")
                : "";
    }

    private List<String> offers(int component) {
        Pose pose = run.pose(run.last(), component);
        return isMain() ? account.scene().offers(component, OFFERS) : pose.summary(pose.offers(), OFFERS);
    }

    private String awaited(int component) {
        return Words.list(
                account.cast()
                        .names(waits(component).stream()
                                .flatMap(wait -> wait.refusal().by().stream())
                                .distinct()
                                .toList()),
                "or",
                2);
    }

    /** In a failure, only the waits that belong to its reason; else those of one that can do nothing but wait. */
    private List<Standstill.Wait> waits(int component) {
        return isMain()
                        && account.blame()
                                .map(blame -> blame.waiting().contains(component))
                                .orElseGet(() -> account.scene().isStuck(component))
                ? account.scene().graph().waits(component)
                : List.of();
    }

    private List<String> demand() {
        Violation violation = account.failure().map(Account.Failure::violation).orElse(null);
        if (violation instanceof Violation.Trace extra) {
            return allowing(extra.allowed());
        }
        if (violation instanceof Violation.Revival revival && !revival.refusal().isEmpty()) {
            return List.of("must also offer", Words.list(revival.refusal(), "or", 2));
        }
        return violation instanceof Violation.Refusal refusal
                        && !refusal.refusal().isEmpty()
                ? List.of("must offer", Words.list(refusal.refusal(), "or", 2))
                : List.of("", "");
    }

    private static List<String> allowing(List<String> actions) {
        return actions.isEmpty() ? List.of("allows nothing", "") : List.of("allows only", Words.list(actions, "or", 2));
    }

    private boolean isMain() {
        return run.equals(account.chronicle());
    }

    private static String note(String text) {
        return Typeface.fit(text, SMALL, WIDEST_NOTE);
    }
}
