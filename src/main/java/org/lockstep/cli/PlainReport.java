package org.lockstep.cli;

import java.util.ArrayList;
import java.util.List;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.Words;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Replay;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.Step;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.Violation;

/** The outcomes for a person to read, each printed as soon as it is known. */
final class PlainReport extends Report {
    private static final int MOST_ROWS = 30;
    private static final int MOST_STATES_IN_ROW = 6;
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
                    lines.addAll(table(result.assertion(), fails.counterexample()));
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

    private static List<String> table(Assertion assertion, Counterexample counterexample) {
        Run path = counterexample.path();
        List<Step> steps = path.steps();
        boolean whole = steps.size() <= MOST_ROWS;
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(
                List.of("step", "action", assertion.implementation().name())));
        rows.add(new ArrayList<>(List.of("0", "(start)", path.lts().stateName(path.state(0)))));
        int first = whole ? 0 : steps.size() - MOST_ROWS / 2;
        if (!whole) {
            rows.add(List.of("…", "(--json lists every step)"));
        }
        for (int i = first; i < steps.size(); i++) {
            Step step = steps.get(i);
            rows.add(new ArrayList<>(
                    List.of(Integer.toString(i + 1), path.lts().actionLabel(path.transition(i)), step.to())));
        }
        if (whole && assertion instanceof Assertion.Refinement refinement) {
            Replay replay = counterexample.replayOn(refinement.specification().lts(), new Monitor());
            rows.get(0).add(refinement.specification().name() + " may be in");
            for (int position = 0; position <= steps.size(); position++) {
                rows.get(position + 1).add(Words.set(replay.stateNames(position), MOST_STATES_IN_ROW));
            }
        }
        List<String> lines = align(rows);
        if (counterexample.violation() instanceof Violation.Diverges diverges) {
            Run loop = diverges.loop();
            List<String> states = Words.lazyList(loop.length(), i -> loop.lts().stateName(loop.state(i)));
            lines.add(INDENT + "The τ-loop runs through " + (states.size() == 1 ? "state " : "states ")
                    + Words.list(states, "and") + ".");
        }
        return lines;
    }

    private static List<String> align(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(INDENT);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(INDENT).append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length())));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
