package org.lockstep.cspm.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Mention;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.cspm.evaluation.Values;

/**
 * A process on its way: an operator of the script, whose running operands may have moved on.
 *
 * @param moved those operands, or none while all are at their start
 */
record Form(Optional<Proc> process, List<Form> moved) {
    static final Form ENDED = new Form(Optional.empty(), List.of());

    private static final int LONGEST = 140;
    private static final int LONGEST_SET = 24;

    static Form of(Proc process) {
        return new Form(Optional.of(process), List.of());
    }

    /** It must not have ended. */
    Operator operator() {
        return process.orElseThrow().operator();
    }

    List<Form> parts() {
        return moved.isEmpty() ? starts() : moved;
    }

    Form with(List<Form> parts) {
        return new Form(process, parts.equals(starts()) ? List.of() : List.copyOf(parts));
    }

    Form with(int index, Form part) {
        List<Form> parts = new ArrayList<>(parts());
        parts.set(index, part);
        return with(parts);
    }

    /** Whether it is shown by a name, which its derivations unfold first. */
    boolean isNamed() {
        return moved.isEmpty() && process.filter(Proc::isNamed).isPresent() && !text().equals(body());
    }

    String text() {
        return moved.isEmpty() ? process.map(own -> own.text(LONGEST)).orElse("Ω") : body();
    }

    /** Without its name. */
    String body() {
        if (moved.isEmpty()) {
            return process.map(own -> own.phrase().text(LONGEST)).orElse("Ω");
        }
        List<String> sides = moved.stream()
                .limit(LONGEST)
                .map(part -> part.isNamed() || !part.text().contains(" ")
                        ? part.text()
                        : "("
                                + Words.shorten(
                                        part.text(), Math.max(LONGEST_SET, LONGEST / moved.size() - LONGEST_SET / 2))
                                + ")")
                .toList();
        return Words.shorten(operator().accept(new Spelt(sides)), LONGEST + LONGEST_SET);
    }

    /** A derivation about its body, below the rule for names if it has one. */
    Derivation unfolded(Derivation own) {
        return isNamed() && !own.from().equals(text())
                ? new Derivation(Rule.NAME, text(), own.event(), own.to(), List.of(own), "")
                : own;
    }

    static String show(ValueSet events) {
        return Values.show(events, LONGEST_SET);
    }

    private List<Form> starts() {
        return operator().accept(new Running()).stream().map(Form::of).toList();
    }

    private static final class Running implements Operator.Visitor<List<Proc>> {
        @Override
        public List<Proc> visit(Operator.Same same) {
            return List.of(same.process());
        }

        @Override
        public List<Proc> visit(Operator.External choice) {
            return choice.choices();
        }

        @Override
        public List<Proc> visit(Operator.Sequence sequence) {
            return List.of(sequence.first());
        }

        @Override
        public List<Proc> visit(Operator.Timeout timeout) {
            return List.of(timeout.first());
        }

        @Override
        public List<Proc> visit(Operator.Interrupt interrupt) {
            return List.of(interrupt.first(), interrupt.second());
        }

        @Override
        public List<Proc> visit(Operator.Throw handled) {
            return List.of(handled.first());
        }

        @Override
        public List<Proc> visit(Operator.Immediate immediate) {
            return List.of();
        }

        @Override
        public List<Proc> visit(Operator.Relabel relabel) {
            return List.of(relabel.operand().process());
        }

        @Override
        public List<Proc> visit(Operator.Parallel parallel) {
            return parallel.parts().stream().map(Mention::process).toList();
        }

        @Override
        public List<Proc> visit(Operator.Compress compress) {
            return List.of(compress.operand().process());
        }

        @Override
        public List<Proc> visit(Operator.Chase chase) {
            return List.of(chase.process());
        }

        @Override
        public List<Proc> visit(Operator.Prioritise ranked) {
            return List.of(ranked.operand().process());
        }
    }

    private record Spelt(List<String> sides) implements Operator.Visitor<String> {
        @Override
        public String visit(Operator.Same same) {
            return sides.get(0);
        }

        @Override
        public String visit(Operator.External choice) {
            return String.join(choice.shared().isEmpty() ? " [] " : " [+ " + show(choice.shared()) + " +] ", sides);
        }

        @Override
        public String visit(Operator.Sequence sequence) {
            return sides.get(0) + " ; " + sequence.second().text(LONGEST);
        }

        @Override
        public String visit(Operator.Timeout timeout) {
            return sides.get(0) + " [> " + timeout.second().text(LONGEST);
        }

        @Override
        public String visit(Operator.Interrupt interrupt) {
            return String.join(
                    interrupt.shared().isEmpty() ? " /\\ " : " /+ " + show(interrupt.shared()) + " +\\ ", sides);
        }

        @Override
        public String visit(Operator.Throw handled) {
            return sides.get(0) + " [| " + show(handled.events()) + " |> "
                    + handled.second().text(LONGEST);
        }

        @Override
        public String visit(Operator.Immediate immediate) {
            throw new IllegalStateException("Nothing runs inside a prefix");
        }

        @Override
        public String visit(Operator.Relabel relabel) {
            return sides.get(0) + (relabel instanceof Operator.Hide hide ? " \\ " + show(hide.events()) : " [[…]]");
        }

        @Override
        public String visit(Operator.Parallel parallel) {
            return String.join(
                    parallel instanceof Operator.Shared shared
                            ? shared.events().isEmpty() ? " ||| " : " [| " + show(shared.events()) + " |] "
                            : parallel instanceof Operator.Linked ? " [… <-> …] " : " [… || …] ",
                    sides);
        }

        @Override
        public String visit(Operator.Compress compress) {
            return sides.get(0);
        }

        @Override
        public String visit(Operator.Chase chase) {
            return "chase(" + sides.get(0) + ")";
        }

        @Override
        public String visit(Operator.Prioritise ranked) {
            return "prioritise(" + sides.get(0) + ", …)";
        }
    }
}
