package org.lockstep.gui.document;

import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Blueprint;
import org.lockstep.refinement.onthefly.Excerpts;
import org.lockstep.workspace.SystemLoader;

/** A process of a script. What is awaited is its opening: all of it if it is small, or else an excerpt of its start. */
final class ScriptProcess implements Subject {
    private final String expression;
    private final Deferred opening;

    /** The latest version of the script in which it is known to be the same. */
    private volatile Program program;

    ScriptProcess(Program program, String expression, Processes.Recent recent) {
        this.program = program;
        this.expression = expression;
        opening = new Deferred(
                "Building " + expression, monitor -> recent.keep(Excerpts.opening(blueprint(monitor), monitor)));
    }

    void follow(Program later) {
        program = later;
    }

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
        return program.session(monitor, () -> program).blueprint(expression);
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
