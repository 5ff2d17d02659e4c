package org.lockstep.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lockstep.account.Account;
import org.lockstep.account.ChartTable;
import org.lockstep.account.Vectors;
import org.lockstep.base.IntList;
import org.lockstep.base.TextTable;
import org.lockstep.base.Words;
import org.lockstep.format.Remark;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Provenance;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.Violation;
import org.lockstep.refinement.witness.Replay;

/** The outcomes for a person to read, each printed as soon as it is known. */
final class PlainReport extends Report {
    private static final int MOST_ROWS = 30;
    private static final int MOST_CHART_ROWS = 60;
    private static final int MOST_STATES_IN_ROW = 6;
    private static final int LONGEST_REPEAT = 100;
    private static final String INDENT = "  ";

    PlainReport(Invocation invocation) {
        super(invocation);
    }

    @Override
    void print(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        Outcome.Heading heading = outcome.heading();
        String line =
                heading.place().isPresent() ? " (line " + heading.place().get().line() + ")" : "";
        if (outcome instanceof Outcome.Decided decided) {
            lines.add(
                    (decided.holds() ? "✓ " : "✗ ") + heading.text() + (decided.holds() ? " holds" : " fails") + line);
            if (decided.result().isPresent()) {
                Result result = decided.result().get();
                lines.add(INDENT + result.explanation());
                if (result.verdict() instanceof Verdict.Fails fails && !decided.holds()) {
                    lines.addAll(
                            Provenance.isNetwork(fails.counterexample().path().lts())
                                    ? chart(result)
                                    : table(result.assertion(), fails.counterexample()));
                }
            }
        } else {
            lines.add("? " + heading.text() + " is undecided" + line);
        }
        Terminal terminal = invocation.terminal();
        for (String text : lines) {
            terminal.print(text);
        }
        terminal.out().flush();
    }

    @Override
    void print(Printed printed) {
        String expression = Words.shorten(printed.expression().text(), LONGEST_REPEAT);
        if (printed.failed()) {
            invocation.tell(List.of(Remark.warning(
                    printed.expression().place() + ": print " + expression + " has no value: " + printed.text())));
        } else {
            invocation.terminal().print(expression + " = " + printed.text());
            invocation.terminal().out().flush();
        }
    }

    @Override
    void repeat(Outcome.Undecided outcome) {
        invocation.terminal().print(INDENT + "As before: " + Words.shorten(outcome.error(), LONGEST_REPEAT));
    }

    /** No limit stops this, since the verdict is there. */
    private static List<String> chart(Result result) {
        Account account = Account.of(result, new Monitor()).orElseThrow();
        return Stream.concat(
                        account.sentences().stream().map(sentence -> INDENT + sentence),
                        ChartTable.lines(account, MOST_CHART_ROWS).stream().map(line -> INDENT + INDENT + line))
                .toList();
    }

    private static List<String> table(Assertion assertion, Counterexample counterexample) {
        Run path = counterexample.path();
        int[] positions = lastPositions(path);
        boolean whole = positions[0] == 0;
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(
                List.of("step", "action", assertion.implementation().name())));
        rows.add(row(path, 0, 0));
        if (!whole) {
            rows.add(List.of("…", "(--json lists every step)"));
        }
        for (int i = 1; i < positions.length; i++) {
            rows.add(row(path, positions[i - 1], positions[i]));
        }
        if (whole && assertion instanceof Assertion.Refinement refinement) {
            Replay replay = counterexample.replayOn(refinement.specification().lts(), new Monitor());
            rows.get(0).add(refinement.specification().name() + " may be in");
            for (int i = 0; i < positions.length; i++) {
                rows.get(i + 1).add(Words.states(replay.stateTags(positions[i]), MOST_STATES_IN_ROW));
            }
        }
        Vectors vectors = Vectors.along(path);
        vectors.columns().forEach(rows.get(0)::add);
        for (int i = 0; i < positions.length; i++) {
            int before = positions[Math.max(0, i - 1)];
            rows.get(rows.size() - positions.length + i - (whole || i > 0 ? 0 : 1))
                    .addAll(vectors.cells(before, positions[i]).stream()
                            .map(cell -> cell.changed() ? cell.value() + "*" : cell.value())
                            .toList());
        }
        List<String> lines = new ArrayList<>(TextTable.align(rows).stream()
                .map(line -> INDENT + INDENT + line)
                .toList());
        lines.addAll(counterexample.violation().accept(new Footnote(path)));
        return lines;
    }

    /** What the explanation and the table leave unsaid. */
    private record Footnote(Run path) implements Violation.Visitor<List<String>> {
        @Override
        public List<String> trace(Violation.Trace extra) {
            return List.of();
        }

        @Override
        public List<String> refusal(Violation.Refusal refusal) {
            return refusal.offered().isEmpty()
                    ? List.of()
                    : List.of(INDENT + "In " + path.lts().stateName(path.lastState()) + " it offers only "
                            + Words.list(refusal.offered(), "and") + ".");
        }

        @Override
        public List<String> revival(Violation.Revival revival) {
            int state = path.state(path.length() - 1);
            return List.of(INDENT + "In " + path.lts().stateName(state) + " it offers only "
                    + Words.list(path.lts().offers(state), "and") + ".");
        }

        @Override
        public List<String> divergence(Violation.Diverges diverges) {
            Run loop = diverges.loop();
            List<String> states = Words.lazyList(loop.length(), i -> loop.lts().stateName(loop.state(i)));
            return List.of(INDENT + "The τ-loop runs through " + (states.size() == 1 ? "state " : "states ")
                    + Words.list(states, "and") + ".");
        }

        @Override
        public List<String> deadlock(Violation.Deadlock deadlock) {
            return List.of();
        }

        @Override
        public List<String> nondeterminism(Violation.Nondeterminism choice) {
            return List.of();
        }
    }

    /** The positions to list, as many from the end as there is room for. In a long path, a run of τ is one row. */
    private static int[] lastPositions(Run path) {
        IntList positions = new IntList();
        for (int position = path.length(); position >= 0 && positions.size() <= MOST_ROWS; position--) {
            boolean inside = position > 0
                    && position < path.length()
                    && path.lts().isInternal(path.transition(position - 1))
                    && path.lts().isInternal(path.transition(position));
            if (!inside || path.length() <= MOST_ROWS) {
                positions.add(position);
            }
        }
        positions.truncate(positions.last() == 0 ? positions.size() : MOST_ROWS / 2 + 1);
        positions.reverseFrom(0);
        return positions.drain();
    }

    private static List<String> row(Run path, int from, int to) {
        String action = to == 0
                ? "(start)"
                : to - from > 1
                        ? Alphabet.TAU_SYMBOL + " × " + (to - from)
                        : path.lts().actionLabel(path.transition(from));
        return new ArrayList<>(List.of(Integer.toString(to), action, path.lts().stateName(path.state(to))));
    }
}
