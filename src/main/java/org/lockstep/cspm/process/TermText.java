package org.lockstep.cspm.process;

import java.util.List;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.Values;

/** Writes a state out as a process, up to a length. It evaluates nothing, so any thread may do it once compiling is over. */
final class TermText implements Term.Visitor {
    static final int SHORT = 60;

    private static final int LONGEST_COMPONENT = 22;

    private final Terms terms;
    private final int longest;
    private final StringBuilder text = new StringBuilder();

    TermText(Terms terms, int longest) {
        this.terms = terms;
        this.longest = longest;
    }

    /** With all operators. */
    String whole(Part part, int[] state) {
        part(part, state);
        return Words.shorten(text.toString(), longest);
    }

    /** The components alone, which are all that changes. Of several, each is cut after its first event. */
    String components(int[] state) {
        for (int i = 0; i < state.length && text.length() <= longest; i++) {
            text.append(i == 0 ? "" : " ‖ ");
            TermText own = new TermText(terms, state.length == 1 ? longest : LONGEST_COMPONENT);
            own.term(state[i]);
            int arrow = state.length == 1 ? -1 : own.text.indexOf(" -> ");
            text.append(
                    arrow < 0
                            ? Words.shorten(own.text.toString(), own.longest)
                            : own.text.substring(0, arrow).replaceFirst("^\\(+", "") + "…");
        }
        return Words.shorten(text.toString(), longest);
    }

    private void part(Part part, int[] state) {
        if (part instanceof Part.Component component) {
            term(state[component.index()]);
            return;
        }
        List<String> signs = part.signs();
        for (int i = 0; i < part.parts().size() && text.length() <= longest; i++) {
            text.append(signs.get(i));
            Part inner = part.parts().get(i);
            if (inner instanceof Part.Component component) {
                operand(state[component.index()]);
            } else {
                text.append('(');
                part(inner, state);
                text.append(')');
            }
        }
        text.append(signs.get(signs.size() - 1));
    }

    private void term(int number) {
        if (text.length() <= longest) {
            Term term = terms.term(number);
            terms.origin(number).filter(Proc::isNamed).ifPresentOrElse(this::process, () -> term.accept(this));
        }
    }

    @Override
    public void visit(Term.Ended ended) {
        text.append('Ω');
    }

    @Override
    public void visit(Term.Atom atom) {
        process(atom.process());
    }

    @Override
    public void visit(Term.Choice choice) {
        for (int i = 0; i < choice.parts().size() && text.length() <= longest; i++) {
            text.append(i == 0 ? "" : " [] ");
            operand(choice.parts().get(i));
        }
    }

    @Override
    public void visit(Term.Sequence sequence) {
        infix(sequence.first(), " ; ", sequence.second());
    }

    @Override
    public void visit(Term.Timeout timeout) {
        infix(timeout.first(), " [> ", timeout.second());
    }

    @Override
    public void visit(Term.Interrupt interrupt) {
        operand(interrupt.first());
        text.append(" /\\ ");
        operand(interrupt.second());
    }

    @Override
    public void visit(Term.Throw handled) {
        infix(handled.first(), " [| " + Values.show(handled.events()) + " |> ", handled.second());
    }

    @Override
    public void visit(Term.Relabelled relabelled) {
        operand(relabelled.inner());
        text.append(relabelled.relabelling().text());
    }

    @Override
    public void visit(Term.Joint joint) {
        part(
                joint.network().root(),
                joint.components().stream().mapToInt(Integer::intValue).toArray());
    }

    private void infix(int first, String sign, Proc second) {
        operand(first);
        text.append(sign);
        process(second);
    }

    private void operand(int number) {
        boolean simple = number == Terms.ENDED
                || terms.origin(number).filter(Proc::isNamed).isPresent();
        text.append(simple ? "" : "(");
        term(number);
        text.append(simple ? "" : ")");
    }

    private void process(Proc process) {
        text.append(process.text(Math.max(1, longest + 1 - text.length())));
    }
}
