package org.lockstep.format;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.base.Words;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/** Reads mCRL2's {@code .fsm}: parameters, state vectors, transitions and an optional initial state, between lines of ---. */
final class FsmReader {
    private static final Pattern PARAMETER =
            Pattern.compile("([^\\s(]+)\\s*\\(\\s*(\\d{1,9})\\s*\\)(.*)", Pattern.DOTALL);
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern LABEL = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern SEVERAL_LABELS = Pattern.compile("\"[^\"]*+\"(?:\\h++\"[^\"]*+\")++");
    private static final String FORM = "FROM TO \"ACTION\"";

    private final Lines lines;
    private final Draft draft;
    private final List<Parameter> parameters = new ArrayList<>();

    /** By state and then by parameter, the index of a value. */
    private final IntList vectors = new IntList();

    private final TransitionList transitions = new TransitionList(16);
    private int described;
    private boolean toldOfJoining;
    private int initial = -1;

    private record Parameter(String name, List<String> values) {}

    FsmReader(Lines lines, Draft draft) {
        this.lines = lines;
        this.draft = draft;
    }

    LoadedSystem read(String name) throws IOException, FileProblem {
        int section = 0;
        while (lines.hasNext()) {
            draft.monitor.progress(lines.number());
            String text = Text.trim(lines.next());
            if (text.equals("---")) {
                section++;
            } else if (!text.isEmpty()) {
                readLine(section, text);
            }
        }
        if (section < 2) {
            throw lines.problem(
                    section == 0 && parameters.isEmpty()
                            ? "the file is empty; an .fsm file has three sections between lines of ---"
                            : "the file ends before its transitions, which follow the second ---; it may be cut short");
        }
        int start = Math.max(0, initial);
        return draft.finish(
                name,
                transitions,
                start,
                Math.max(described, Math.max(start, transitions.highestState()) + 1L),
                names(parameters, vectors.drain()));
    }

    private static StateNames names(List<Parameter> parameters, int[] vectors) {
        return StateNames.detailed(
                state -> Integer.toString(state + 1),
                state -> IntStream.range(0, vectors.length == 0 ? 0 : parameters.size())
                        .filter(i -> !parameters.get(i).values().isEmpty())
                        .mapToObj(i -> parameters.get(i).name() + " = "
                                + parameters.get(i).values().get(vectors[state * parameters.size() + i]))
                        .collect(joining(", ")));
    }

    private void readLine(int section, String text) throws FileProblem {
        if (section == 0) {
            readParameter(text);
        } else if (section == 1) {
            readVector(text);
        } else if (section == 2) {
            readTransition(text);
        } else if (initial < 0) {
            initial = state(text, "initial state");
        } else {
            throw lines.problem("nothing may follow the initial state, but found " + Text.quote(text));
        }
    }

    private void readParameter(String text) throws FileProblem {
        Matcher parameter = PARAMETER.matcher(text);
        if (!parameter.matches()) {
            throw lines.problem(
                    "expected a parameter NAME(COUNT) SORT \"VALUE\"…, or ---, but found " + Text.quote(text));
        }
        String[] parts = parameter.group(3).split("\"", -1);
        List<String> values = IntStream.range(0, (parts.length - 1) / 2)
                .mapToObj(i -> parts[2 * i + 1])
                .toList();
        if (values.size() != Integer.parseInt(parameter.group(2))) {
            throw lines.problem(parameter.group(1) + " is said to have " + parameter.group(2) + " values, but lists "
                    + values.size());
        }
        parameters.add(new Parameter(parameter.group(1), values));
    }

    private void readVector(String text) throws FileProblem {
        String[] fields = SPACES.split(text, -1);
        // Without parameters, AutomataLib still writes a line for each state.
        if (parameters.isEmpty() && fields.length == 1 && Text.isNumber(text)) {
            described++;
            return;
        }
        if (fields.length != parameters.size()) {
            throw lines.problem("expected a state with " + Words.count(parameters.size(), "value")
                    + ", or ---, but found " + Text.quote(text));
        }
        for (int i = 0; i < fields.length; i++) {
            int size = parameters.get(i).values().size();
            // A parameter that lists no values has the value itself, which LTSmin writes with its sign.
            if (!Text.isNumber(size == 0 && fields[i].startsWith("-") ? fields[i].substring(1) : fields[i])
                    || (size > 0 && Long.parseLong(fields[i]) >= size)) {
                throw lines.problem(parameters.get(i).name() + " has no value number " + Text.quote(fields[i])
                        + "; values count from 0");
            }
            vectors.add(size == 0 ? 0 : Integer.parseInt(fields[i]));
        }
        described++;
    }

    private void readTransition(String text) throws FileProblem {
        String[] fields = SPACES.split(text, 3);
        if (fields.length < 3) {
            throw lines.problem("expected a transition " + FORM + ", but found " + Text.quote(text));
        }
        int source = state(fields[0], "source state");
        int target = state(fields[1], "target state");
        if (Labels.unquote(fields[2]).equals(fields[2]) && (fields[2].contains("\"") || fields[2].contains(" "))) {
            throw lines.problem(
                    "expected the action in quotes, as in " + FORM + ", but found " + Text.quote(fields[2]));
        }
        transitions.add(source, draft.labels.number(joined(fields[2]), lines.number()), target);
    }

    /** LTSmin and AutomataLib write several labels on one transition, such as an input and an output. */
    private String joined(String labels) {
        if (labels.indexOf('"', 1) >= labels.length() - 1
                || !SEVERAL_LABELS.matcher(labels).matches()) {
            return labels;
        }
        String one = '"'
                + LABEL.matcher(labels).results().map(label -> label.group(1)).collect(joining("/"))
                + '"';
        if (!toldOfJoining) {
            toldOfJoining = true;
            draft.note(
                    lines.number(),
                    "a transition's several labels are joined into one action, as in "
                            + Text.quote(Labels.unquote(one)));
        }
        return one;
    }

    private int state(String field, String role) throws FileProblem {
        int number = lines.state(field, role, 1);
        if (described > 0 && number > described) {
            throw lines.problem("the " + role + " is " + number + ", but the file describes only "
                    + Words.count(described, "state"));
        }
        return number - 1;
    }
}
