package org.lockstep.format;

import java.io.IOException;
import java.io.Writer;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** Writes a system in each format. DOT keeps the names of states; the others number them. */
record SystemWriter(Lts lts, Writer text, Monitor monitor) {
    /** The line of one transition. */
    private interface Row {
        String of(int source, int transition);
    }

    private interface Writing {
        void run() throws IOException;
    }

    void write(Format format, InternalSpelling internal) throws IOException {
        for (String label : lts.alphabet().visible()) {
            if (label.isEmpty() || (format != Format.DOT && (label.contains("\n") || label.contains("\r")))) {
                throw new IOException("this format cannot hold an action that is empty or has a line break");
            }
        }
        Writing writing =
                switch (format) {
                    case AUT -> () -> aut(internal);
                    case FSM -> this::fsm;
                    case DOT -> this::dot;
                };
        writing.run();
    }

    private void aut(InternalSpelling internal) throws IOException {
        boolean bare = internal == InternalSpelling.I;
        if (bare && lts.alphabet().visible().contains("i")) {
            throw new IOException("the system has a visible action i, so its internal action must be written as tau");
        }
        text.write("des (" + lts.initial() + "," + lts.transitionCount() + "," + lts.stateCount() + ")\n");
        rows((source, t) -> "(" + source + "," + (bare && lts.isInternal(t) ? "i" : '"' + lts.actionName(t) + '"') + ","
                + lts.target(t) + ")");
    }

    private void fsm() throws IOException {
        text.write("---\n---\n");
        rows((source, t) -> (source + 1) + " " + (lts.target(t) + 1) + " \"" + lts.actionName(t) + '"');
        if (lts.initial() != 0) {
            text.write("---\n" + (lts.initial() + 1) + "\n");
        }
    }

    private void dot() throws IOException {
        text.write("digraph {\n  rankdir=LR;\n");
        for (int state = 0; state < lts.stateCount(); state++) {
            monitor.checkpoint();
            text.write("  n" + state + " [label=" + DotText.quote(lts.stateName(state)) + "];\n");
        }
        text.write(DotText.entry("n" + lts.initial()));
        rows((source, t) -> "  n" + source + " -> n" + lts.target(t) + " [label=" + DotText.quote(lts.actionName(t))
                + (lts.isInternal(t) ? ", style=dashed];" : "];"));
        text.write("}\n");
    }

    private void rows(Row row) throws IOException {
        for (int state = 0; state < lts.stateCount(); state++) {
            monitor.progress(state);
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                text.write(row.of(state, t));
                text.write('\n');
            }
        }
    }
}
