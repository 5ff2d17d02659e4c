package org.lockstep.cspm;

import static org.lockstep.cspm.syntax.Lexer.LABEL;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Lexer;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/**
 * Writes a system as a script whose process {@value #MAIN} is equivalent to it. An action that is no name in CSPM gets
 * one, and a comment that FDR ignores tells Lockstep what to call it again.
 */
public final class ScriptWriter {
    public static final String MAIN = "MAIN";

    private static final int LONGEST_NAME = 40;

    private final Lts lts;
    private final List<String> channels = new ArrayList<>(List.of(""));
    private final Set<String> taken = new HashSet<>(Set.of(MAIN, "STOP", "SKIP", "True", "False"));

    /** Whether every ✓ is all that its state does, and leads nowhere, as that of SKIP. */
    private final boolean terminates;

    private final String prefix;

    private ScriptWriter(Lts lts) {
        this.lts = lts;
        taken.addAll(Lexer.KEYWORDS);
        for (String action : lts.alphabet().visible()) {
            String name = action.replaceAll("[^A-Za-z0-9_']+", "_").replaceFirst("^(?![A-Za-z])", "e");
            name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
            channels.add(taken.add(name) ? name : fresh(name + "_" + channels.size()));
        }
        int tick = lts.alphabet().find(Alphabet.TERMINATION);
        terminates = IntStream.range(0, lts.stateCount())
                .allMatch(state -> !lts.enables(state, tick)
                        || (lts.end(state) - lts.begin(state) == 1 && lts.isDeadlocked(lts.target(lts.begin(state)))));
        prefix = Stream.iterate("S", shorter -> shorter + "_")
                .filter(start -> taken.stream().noneMatch(name -> name.matches(start + "\\d+")))
                .findFirst()
                .orElseThrow();
    }

    public static void write(Lts lts, Writer text, Monitor monitor) throws IOException {
        ScriptWriter writer = new ScriptWriter(lts);
        for (int action = 1; action < lts.alphabet().size(); action++) {
            String channel = writer.channels.get(action);
            String label = lts.alphabet().name(action);
            if (!writer.isSkip(action)) {
                text.write("channel " + channel + "\n"
                        + (channel.equals(label) ? "" : LABEL + channel + " " + escape(label) + "\n"));
            }
        }
        text.write("\n" + MAIN + " = " + writer.prefix + lts.initial() + "\n\n");
        for (int state = 0; state < lts.stateCount(); state++) {
            monitor.progress(state);
            text.write(writer.prefix + state + " = " + writer.process(state) + "\n");
        }
    }

    /** By channel, the action that a script's comments say it stands for. */
    static Map<String, String> labels(String script) {
        Map<String, String> labels = new HashMap<>();
        for (String line : script.contains(LABEL) ? script.split("\n", -1) : new String[0]) {
            int quote = line.indexOf(" \"");
            if (line.startsWith(LABEL) && quote > LABEL.length() && line.length() > quote + 3 && line.endsWith("\"")) {
                labels.put(
                        line.substring(LABEL.length(), quote),
                        line.substring(quote + 2, line.length() - 1)
                                .replace("%0A", "\n")
                                .replace("%0D", "\r")
                                .replace("%25", "%"));
            }
        }
        return labels;
    }

    private static String escape(String label) {
        return '"' + label.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D") + '"';
    }

    /** A state with both kinds of transition offers its events until it slides to a choice of its own. */
    private String process(int state) {
        List<String> offers = new ArrayList<>();
        List<String> choices = new ArrayList<>();
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            if (lts.isInternal(t)) {
                choices.add(prefix + lts.target(t));
            } else {
                offers.add(
                        isSkip(lts.action(t)) ? "SKIP" : channels.get(lts.action(t)) + " -> " + prefix + lts.target(t));
            }
        }
        String external = offers.isEmpty() ? "STOP" : String.join(" [] ", offers);
        String internal = String.join(" |~| ", choices);
        if (choices.isEmpty() || (offers.isEmpty() && choices.size() > 1)) {
            return choices.isEmpty() ? external : internal;
        }
        return "(" + external + ") [> (" + internal + ")";
    }

    private boolean isSkip(int action) {
        return terminates && lts.alphabet().name(action).equals(Alphabet.TERMINATION);
    }

    private String fresh(String wanted) {
        return taken.add(wanted) ? wanted : fresh(wanted + "'");
    }
}
