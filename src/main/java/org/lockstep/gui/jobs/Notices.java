package org.lockstep.gui.jobs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.format.Remark;
import org.lockstep.format.Remedy;

/** The one message that the window is showing about something that just happened. */
public final class Notices {
    private final ObjectProperty<Optional<Notice>> current = new SimpleObjectProperty<>(Optional.empty());

    /** How serious a notice is. */
    public enum Level {
        NOTE,
        WARNING,
        ERROR
    }

    /** A message. One that is {@code passing} speaks of the systems as they are, and goes when they change. */
    public record Notice(Level level, String text, boolean passing, Optional<Offer> offer) {
        Notice(Level level, String text, boolean passing) {
            this(level, text, passing, Optional.empty());
        }
    }

    /** A button beside a notice. */
    public record Offer(String title, Runnable action) {}

    public ReadOnlyObjectProperty<Optional<Notice>> current() {
        return current;
    }

    public void note(String text) {
        current.set(Optional.of(new Notice(Level.NOTE, text, false)));
    }

    public void offer(String warning, Offer offer) {
        current.set(Optional.of(new Notice(Level.WARNING, warning, false, Optional.of(offer))));
    }

    public void error(String text) {
        current.set(Optional.of(new Notice(Level.ERROR, text, false)));
    }

    public void passing(Level level, String text) {
        current.set(Optional.of(new Notice(level, text, true)));
    }

    /** Says nothing of a job that the user cancelled. */
    public void report(Jobs.Failure failure) {
        if (!failure.cancelled()) {
            error(failure.message());
        }
    }

    public void report(List<Remark> remarks) {
        if (!remarks.isEmpty()) {
            boolean warns = remarks.stream().anyMatch(remark -> remark.level() == Remark.Level.WARNING);
            String text = remarks.stream().map(Remark::text).distinct().limit(4).collect(joining("\n"));
            current.set(Optional.of(new Notice(warns ? Level.WARNING : Level.NOTE, text, false)));
        }
    }

    /** Reports a file that could not be read, with a button for the way that it can be. */
    public void report(Jobs.Failure failure, Consumer<Remedy> reread) {
        report(failure);
        failure.remedy().ifPresent(remedy -> offer(remedy, reread));
    }

    public void report(List<Remark> remarks, Consumer<Remedy> reread) {
        report(remarks);
        remarks.stream()
                .flatMap(remark -> remark.remedy().stream())
                .findFirst()
                .ifPresent(remedy -> offer(remedy, reread));
    }

    private void offer(Remedy remedy, Consumer<Remedy> reread) {
        current.set(current.get()
                .map(notice -> new Notice(
                        notice.level(),
                        remedy.withoutAdvice(notice.text()),
                        false,
                        Optional.of(new Offer(remedy.title(), () -> {
                            dismiss();
                            reread.accept(remedy);
                        })))));
    }

    public void dismiss() {
        current.set(Optional.empty());
    }

    public void dismissPassing() {
        current.set(current.get().filter(notice -> !notice.passing()));
    }
}
