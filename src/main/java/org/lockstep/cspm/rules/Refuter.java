package org.lockstep.cspm.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Value;

/** Shows why a process cannot do a visible event: for the rule that could give it, the premise that fails. */
record Refuter(Semantics semantics, Form form, Act act) implements Operator.Visitor<Derivation> {
    private static final int MOST_PREMISES = 3;

    /** It must have no such move. */
    static Derivation of(Semantics semantics, Form form, Act act) {
        Refuter refuter = new Refuter(semantics, form, act);
        return form.unfolded(
                form.equals(Form.ENDED)
                        ? refuter.fails(Rule.STOP, "it has ended")
                        : form.operator().accept(refuter));
    }

    @Override
    public Derivation visit(Operator.Same same) {
        return of(semantics, form.parts().get(0), act);
    }

    @Override
    public Derivation visit(Operator.Immediate immediate) {
        List<String> first = semantics.moves(form).stream()
                .map(move -> move.act().text())
                .distinct()
                .toList();
        if (first.isEmpty()) {
            return fails(Rule.STOP, "");
        }
        return fails(
                semantics.moves(form).get(0).rule(),
                "it can only do "
                        + (first.size() > MOST_PREMISES
                                ? String.join(", ", first.subList(0, MOST_PREMISES)) + ", …"
                                : Words.list(first, "or")));
    }

    @Override
    public Derivation visit(Operator.External choice) {
        return act.isIn(choice.shared())
                ? oneRefuses(Rule.IN_STEP, form.parts(), "")
                : noneDoes(Rule.EXTERNAL, form.parts(), "");
    }

    @Override
    public Derivation visit(Operator.Sequence sequence) {
        return noneDoes(Rule.SEQUENCE, form.parts(), "the second part has not started");
    }

    @Override
    public Derivation visit(Operator.Timeout timeout) {
        return noneDoes(Rule.IN_TIME, form.parts(), "the second part has not started");
    }

    @Override
    public Derivation visit(Operator.Interrupt interrupt) {
        return act.isIn(interrupt.shared())
                ? oneRefuses(Rule.IN_STEP, form.parts(), "")
                : noneDoes(Rule.INTERRUPT, form.parts(), "");
    }

    @Override
    public Derivation visit(Operator.Throw handled) {
        return noneDoes(act.isIn(handled.events()) ? Rule.THROW : Rule.UNTHROWN, form.parts(), "");
    }

    @Override
    public Derivation visit(Operator.Relabel relabel) {
        if (relabel instanceof Operator.Hide hide) {
            return act.isIn(hide.events())
                    ? fails(Rule.UNHIDDEN, act.membership(hide.events()))
                    : noneDoes(Rule.UNHIDDEN, form.parts(), "");
        }
        Map<Value, List<Value>> images = ((Operator.Rename) relabel).images();
        Value event = act.event().orElseThrow();
        List<Derivation> sources = Stream.concat(images.keySet().stream(), Stream.of(event))
                .distinct()
                .filter(source -> images.getOrDefault(source, List.of(source)).contains(event))
                .limit(MOST_PREMISES)
                .map(source -> of(semantics, form.parts().get(0), Act.of(source)))
                .toList();
        return fails(Rule.RENAME, sources, sources.isEmpty() ? "nothing becomes " + act.text() : "");
    }

    @Override
    public Derivation visit(Operator.Parallel parallel) {
        String condition =
                parallel instanceof Operator.Shared shared && !shared.events().isEmpty()
                        ? act.membership(shared.events())
                        : "";
        List<Form> parts = form.parts();
        Optional<List<Integer>> sharers = Semantics.sharers(parallel, act);
        if (sharers.isPresent()) {
            return sharers.get().isEmpty()
                    ? fails(Rule.TOGETHER, act.text() + " is in no alphabet")
                    : oneRefuses(
                            Rule.TOGETHER,
                            sharers.get().stream().map(parts::get).toList(),
                            condition);
        }
        List<Form> free = IntStream.range(0, parts.size())
                .filter(side -> !Semantics.isLinked(parallel, side, act))
                .mapToObj(parts::get)
                .toList();
        return noneDoes(Rule.ALONE, free, free.size() < parts.size() ? act.text() + " is linked" : condition);
    }

    @Override
    public Derivation visit(Operator.Compress compress) {
        return noneDoes(Rule.WRAPPED, form.parts(), "");
    }

    @Override
    public Derivation visit(Operator.Chase chase) {
        return noneDoes(Rule.WRAPPED, form.parts(), "");
    }

    @Override
    public Derivation visit(Operator.Prioritise ranked) {
        Form inner = form.parts().get(0);
        return does(inner)
                ? fails(
                        Rule.PRIORITY,
                        List.of(semantics
                                .outranking(inner, ranked.priority(), act)
                                .orElseThrow()
                                .derivation()),
                        "this outranks " + act.text())
                : noneDoes(Rule.PRIORITY, form.parts(), "");
    }

    private Derivation oneRefuses(Rule rule, List<Form> sides, String condition) {
        return noneDoes(
                rule, sides.stream().filter(side -> !does(side)).limit(1).toList(), condition);
    }

    /** Of many sides, those come first in which somebody is ready for the event. */
    private Derivation noneDoes(Rule rule, List<Form> sides, String condition) {
        List<Form> shown = sides.size() <= MOST_PREMISES
                ? sides
                : sides.stream()
                        .sorted(Comparator.comparing(side -> !isWanted(side)))
                        .limit(MOST_PREMISES)
                        .toList();
        String rest = shown.size() < sides.size()
                ? "nor can " + Words.number(sides.size() - (long) shown.size()) + " more"
                : "";
        return fails(
                rule,
                shown.stream().map(side -> of(semantics, side, act)).toList(),
                Stream.of(condition, rest).filter(text -> !text.isEmpty()).collect(Collectors.joining("; ")));
    }

    private boolean isWanted(Form side) {
        return does(side) || (!side.equals(Form.ENDED) && side.parts().stream().anyMatch(this::isWanted));
    }

    private boolean does(Form side) {
        return semantics.moves(side).stream().anyMatch(move -> move.act().equals(act));
    }

    private Derivation fails(Rule rule, String condition) {
        return fails(rule, List.of(), condition);
    }

    private Derivation fails(Rule rule, List<Derivation> premises, String condition) {
        return new Derivation(rule, form.body(), act.text(), Optional.empty(), premises, condition);
    }
}
