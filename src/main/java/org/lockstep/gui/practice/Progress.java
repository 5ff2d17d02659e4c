package org.lockstep.gui.practice;

import java.util.List;
import org.lockstep.course.Marker;
import org.lockstep.course.Work;
import org.lockstep.format.FileProblem;
import org.lockstep.gui.checking.Mark;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/**
 * How one exercise of the sheet stands. It is worked out afresh from the answers, so no mark is ever stored.
 *
 * @param altered the systems that it was given and that the workspace has changed
 */
record Progress(Exercise exercise, Mark mark, List<String> altered) {
    private static final long PAUSE_NANOS = 300_000_000;
    private static final int MOST_STATES = 30_000;

    /** It waits for the typing to pause. */
    static List<Progress> of(Workspace workspace, Monitor monitor) {
        monitor.pause(PAUSE_NANOS);
        Work work = Work.own(workspace);
        return workspace.exercises().stream()
                .map(exercise -> of(exercise, work, monitor))
                .toList();
    }

    private static Progress of(Exercise exercise, Work work, Monitor monitor) {
        try {
            monitor.limitStates(MOST_STATES);
            Marker marker = new Marker(exercise, monitor);
            return new Progress(
                    exercise,
                    marker.mark(exercise.response(), work, monitor).yes()
                            ? Mark.HOLDS
                            : exercise.response().isPresent() ? Mark.FAILS : Mark.UNKNOWN,
                    marker.altered(work));
        } catch (FileProblem | GaveUp unmarked) {
            monitor.checkpoint();
            return new Progress(exercise, Mark.UNKNOWN, List.of());
        }
    }
}
