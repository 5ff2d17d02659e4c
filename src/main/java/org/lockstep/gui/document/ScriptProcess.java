package org.lockstep.gui.document;

import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Blueprint;
import org.lockstep.workspace.SystemLoader;

/** A process of a script. What is awaited is its opening: all of it if it is small, or else an excerpt of its start. */
record ScriptProcess(Program program, String expression, Deferred opening) implements Subject {
    @Override
    public Availability peek() {
        return opening.peek();
    }

    @Override
    public Availability await(Monitor monitor) {
        return opening.await(monitor);
    }

    @Override
    public Availability whole(Monitor monitor) throws FileProblem {
        Availability known = await(monitor);
        return known.isExcerpt() ? new Availability.Ready(SystemLoader.compile(program, expression, monitor)) : known;
    }

    @Override
    public Blueprint blueprint(Monitor monitor) {
        return program.session(monitor).blueprint(expression);
    }

    @Override
    public boolean isSmall() {
        return opening.isSmall();
    }

    @Override
    public void retry() {
        opening.retry();
    }

    @Override
    public String cancellation() {
        return opening.cancellation();
    }
}
