package org.lockstep.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lookalikes;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/** What every reader collects beside its transitions, and how that becomes a system. */
final class Draft {
    /** State numbers may leave this many gaps before they are closed up. */
    private static final int SPARE_STATES = 1024;

    final ReadOptions options;
    final Monitor monitor;
    final Labels labels = new Labels();
    private final String file;
    private final List<Remark> remarks = new ArrayList<>();

    Draft(Lines lines, ReadOptions options, Monitor monitor) {
        file = lines.file();
        this.options = options;
        this.monitor = monitor;
    }

    FileProblem problem(long line, String cause) {
        return new FileProblem(file, line, cause);
    }

    void warn(long line, String text) {
        remarks.add(Remark.warning(FileProblem.at(file, line, text)));
    }

    void note(long line, String text) {
        remarks.add(Remark.note(FileProblem.at(file, line, text)));
    }

    /** Memory follows the transitions, however many states the file claims to have. */
    LoadedSystem finish(String name, TransitionList transitions, int initial, long listedStates, StateNames names)
            throws FileProblem {
        Alphabet.Builder alphabet = new Alphabet.Builder();
        transitions.replaceActions(labels.resolve(file, options, alphabet, remarks));
        Lts lts;
        if (listedStates <= 2L * transitions.size() + SPARE_STATES) {
            lts = transitions.toLts((int) listedStates, initial, alphabet.build(), names);
        } else {
            int[] written = transitions.compactStates(initial);
            lts = transitions.toLts(
                    written.length,
                    Arrays.binarySearch(written, initial),
                    alphabet.build(),
                    StateNames.detailed(state -> names.of(written[state]), state -> names.detail(written[state])));
        }
        monitor.admit(lts.stateCount(), file);
        Optional<String> alike = Lookalikes.within(lts);
        if (alike.isPresent()) {
            remarks.add(Remark.warning(file + ": " + alike.get()));
        }
        return new LoadedSystem(new NamedLts(name, lts), listedStates, remarks);
    }
}
