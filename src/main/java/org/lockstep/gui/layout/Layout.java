package org.lockstep.gui.layout;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Workspace;

/** Decides which panes and tabs are shown: by the arrangement, by what there is to show, and by the user's own changes. */
public final class Layout {
    private final Settings settings;
    private final Document document;
    private final Question question;
    private final Perspective perspective;
    private final Feed<State> state;
    private final Set<Panel> guests = EnumSet.noneOf(Panel.class);
    private Arrangement arrangement = Arrangement.DEBUG;
    private Optional<Part> enlarged = Optional.empty();
    private Panel front = Panel.WITNESS;
    private Part active = Part.IMPLEMENTATION;

    /**
     * How the window is laid out now.
     *
     * @param available the panes that have something to show, hidden or not
     */
    public record State(
            Arrangement arrangement,
            Set<Part> available,
            Set<Part> shown,
            Optional<Part> enlarged,
            List<Panel> panels,
            Panel front,
            Map<Seam, Double> shares) {}

    public Layout(Settings settings, Document document, Question question, Perspective perspective) {
        this.settings = settings;
        this.document = document;
        this.question = question;
        this.perspective = perspective;
        Preferences.migrate(settings);
        state = new Feed<>(compute());
        document.generation().addListener((observable, old, generation) -> choose(suited()));
        Updates.follow(
                this::publish,
                document.workspaceProperty(),
                question.posedProperty(),
                perspective.shown(),
                settings.presenting());
    }

    public Feed<State> state() {
        return state;
    }

    public boolean isShown(Part part) {
        return state.get().shown().contains(part);
    }

    /** The pane that last had the focus, or else the first that is shown. */
    public Part active() {
        return isShown(active) ? active : state.get().shown().iterator().next();
    }

    /** Takes note whenever the focus comes into a pane. */
    public void watch(Supplier<Part> part, Node pane) {
        pane.focusWithinProperty().addListener((observable, old, focused) -> {
            if (focused) {
                active = part.get();
            }
        });
    }

    public List<Arrangement> arrangements() {
        return Stream.of(Arrangement.values())
                .filter(each -> each != Arrangement.WRITE || isScripted())
                .toList();
    }

    public void choose(Arrangement next) {
        choose(next, next.panels().get(0));
    }

    public void choose(Arrangement next, Panel inFront) {
        arrangement = next;
        enlarged = Optional.empty();
        guests.clear();
        front = inFront;
        perspective.choose(next.perspective());
        publish();
    }

    /** A tab that the arrangement lacks stays until another arrangement is chosen. */
    public void show(Panel panel) {
        guests.add(panel);
        front = panel;
        show(Part.PANELS);
    }

    /** While a picture is enlarged, another takes its place. */
    public void show(Part part) {
        part.picture()
                .filter(unused -> !state.get().available().contains(part))
                .ifPresent(picture -> perspective.choose(
                        picture instanceof View ? Perspective.Kind.STATES : Perspective.Kind.COMPONENTS));
        if (!isShown(part)) {
            enlarged = enlarged.filter(other ->
                            other.picture().isPresent() && part.picture().isPresent())
                    .map(other -> part);
            if (enlarged.isEmpty()) {
                changeHidden(hidden -> hidden.remove(part));
            }
        }
        publish();
    }

    /** The last pane stays. */
    public void hide(Part part) {
        if (canHide()) {
            enlarged = enlarged.filter(other -> other != part);
            changeHidden(hidden -> hidden.add(part));
            publish();
        }
    }

    boolean canHide() {
        return state.get().shown().size() > 1 || state.get().enlarged().isPresent();
    }

    public void toggleEnlarged(Part part) {
        enlarged = state.get().enlarged().equals(Optional.of(part)) ? Optional.empty() : Optional.of(part);
        publish();
    }

    /** Takes back what the user has made of this arrangement. */
    void reset() {
        preferences().forget();
        choose(arrangement);
    }

    void setShare(Seam seam, double share) {
        preferences().setShare(seam, share);
        publish();
    }

    private Arrangement suited() {
        Workspace workspace = document.workspace();
        if (!workspace.exercises().isEmpty()) {
            return Arrangement.PRACTICE;
        }
        if (isScripted()) {
            return document.file().get().isEmpty() ? Arrangement.WRITE : Arrangement.DEBUG;
        }
        return workspace.systems().stream().anyMatch(entry -> entry.source().equals(Drawing.EMPTY))
                ? Arrangement.DRAW
                : Arrangement.DEBUG;
    }

    private void changeHidden(Consumer<Set<Part>> change) {
        Set<Part> hidden = new HashSet<>(preferences().hidden(available()));
        change.accept(hidden);
        preferences().setHidden(hidden);
    }

    private void publish() {
        if (!arrangements().contains(arrangement)) {
            arrangement = Arrangement.DEBUG;
        }
        state.publish(compute());
    }

    private State compute() {
        Preferences preferences = preferences();
        Set<Part> available = available();
        Set<Part> shown = EnumSet.copyOf(available);
        shown.removeAll(preferences.hidden(available));
        Optional<Part> large = enlarged.filter(available::contains);
        large.ifPresent(part -> {
            // A picture still needs the words about its step, and a script its problems.
            shown.retainAll(
                    Set.of(part == Part.SCRIPT ? Part.LISTS : part.picture().isPresent() ? Part.PANELS : part));
            shown.add(part);
        });
        if (shown.isEmpty()) {
            shown.add(Part.PANELS);
        }
        return new State(
                arrangement,
                available,
                shown,
                large,
                Stream.of(arrangement.panels(), guests, List.of(front))
                        .flatMap(Collection::stream)
                        .distinct()
                        .toList(),
                front,
                Stream.of(Seam.values()).collect(Collectors.toMap(seam -> seam, preferences::share)));
    }

    private Set<Part> available() {
        Set<Part> parts = perspective.shown().get() == Perspective.Kind.COMPONENTS
                ? EnumSet.of(Part.CHART, Part.STRUCTURE)
                : question.claim() instanceof Claim.Has
                        ? EnumSet.of(Part.IMPLEMENTATION)
                        : EnumSet.range(Part.SPECIFICATION, Part.PRODUCT);
        parts.addAll(isScripted() ? List.of(Part.SCRIPT, Part.LISTS, Part.PANELS) : List.of(Part.LISTS, Part.PANELS));
        return parts;
    }

    private boolean isScripted() {
        return document.workspace().script().isPresent();
    }

    private Preferences preferences() {
        return new Preferences(settings, arrangement, isScripted());
    }
}
