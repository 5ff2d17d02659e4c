package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** Writes the Aldebaran format, with quoted labels and {@code tau} for the internal action. */
final class AutWriter {
    private AutWriter() {}

    static void write(Lts lts, OutputStream bytes, Monitor monitor) throws IOException {
        for (String label : lts.alphabet().visible()) {
            if (label.isEmpty() || label.contains("\n") || label.contains("\r")) {
                throw new IOException("an .aut file cannot hold an action that is empty or has a line break");
            }
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
        text.write("des (" + lts.initial() + "," + lts.transitionCount() + "," + lts.stateCount() + ")\n");
        for (int state = 0; state < lts.stateCount(); state++) {
            monitor.progress(state);
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                text.write("(" + state + ",\"" + lts.actionName(t) + "\"," + lts.target(t) + ")\n");
            }
        }
        text.flush();
    }
}
