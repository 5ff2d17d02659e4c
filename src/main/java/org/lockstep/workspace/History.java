package org.lockstep.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A workspace with everything that it has been, for unlimited undo and redo. */
public final class History {
    private final Deque<Change> done = new ArrayDeque<>();
    private final Deque<Change> undone = new ArrayDeque<>();
    private Workspace current;

    /** What the last change was part of, while further ones may still join it. */
    private @Nullable Object openRun;

    /** The workspace on the other side of a named change. */
    private record Change(String name, Workspace other) {}

    public History(Workspace start) {
        current = start;
    }

    public Workspace current() {
        return current;
    }

    public void record(String name, Workspace next) {
        record(name, next, new Object());
    }

    /** Consecutive changes of one {@code run}, such as the keystrokes in a text, are undone together. */
    public void record(String name, Workspace next, Object run) {
        if (next.equals(current)) {
            return;
        }
        if (!run.equals(openRun)) {
            done.push(new Change(name, current));
        }
        undone.clear();
        openRun = run;
        current = next;
    }

    /** Changes every version alike, which is no edit. */
    public void amend(UnaryOperator<Workspace> change) {
        current = change.apply(current);
        for (Deque<Change> changes : List.of(done, undone)) {
            for (int left = changes.size(); left > 0; left--) {
                Change each = changes.removeFirst();
                changes.addLast(new Change(each.name(), change.apply(each.other())));
            }
        }
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(done.peek()).map(Change::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(undone.peek()).map(Change::name);
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    private void step(Deque<Change> from, Deque<Change> to) {
        Change change = from.poll();
        if (change != null) {
            to.push(new Change(change.name(), current));
            current = change.other();
            openRun = null;
        }
    }
}
