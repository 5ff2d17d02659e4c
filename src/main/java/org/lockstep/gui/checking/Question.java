package org.lockstep.gui.checking;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lockstep.cspm.Analysis;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.network.Probe;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Property;
import org.lockstep.workspace.Claim;

/** What the window is asking: one claim about the workspace's systems, and how to check it. */
public final class Question {
    public static final String CONCEALED = "Hidden while you practise.";

    private final Succession succession = new Succession();
    private final OnShow onShow;
    private final Feed<Inquiry> inquiry;
    private final Feed<Posed> posed;
    private final Feed<Boolean> concealed;
    private final Feed<Integer> generation;
    private final Feed<Analysis> analysis;

    public Question(Library library, Jobs jobs) {
        onShow = new OnShow(jobs, this::arrived);
        Edition edition = library.edition().get();
        Claim first = succession.opened(edition);
        inquiry = new Feed<>(new Inquiry(
                edition,
                new Posed(
                        first,
                        onShow.show(edition.subjects(first)),
                        CheckOptions.DEFAULT.withDeadlocks(
                                edition.workspace().dialect().deadlocks())),
                false,
                0));
        posed = inquiry.part(Inquiry::posed);
        concealed = inquiry.part(Inquiry::concealed);
        analysis = inquiry.part(now -> now.edition().analysis());
        generation = inquiry.part(now -> now.edition().generation());
        library.edition().feeds(this::follow);
    }

    public ReadOnlyObjectProperty<Posed> posedProperty() {
        return posed;
    }

    /** Goes up each time that another workspace is opened. */
    public ReadOnlyObjectProperty<Integer> generation() {
        return generation;
    }

    /** That of the script whose processes are being asked about. */
    public ReadOnlyObjectProperty<Analysis> analysis() {
        return analysis;
    }

    public Posed posed() {
        return posed.get();
    }

    public Claim claim() {
        return posed().claim();
    }

    /** Whether answers are kept from the user, who is working them out. */
    public ReadOnlyObjectProperty<Boolean> concealed() {
        return concealed;
    }

    /** Why nothing can be said of the systems' behaviour now. */
    public Optional<String> obstacle() {
        return concealed.get() ? Optional.of(CONCEALED) : posed().obstacle();
    }

    public Optional<String> obstacleToRefinement() {
        return claim() instanceof Claim.Has
                ? Optional.of("This is about refinement. Choose Refinement in the bar above.")
                : obstacle();
    }

    /** A new probe that goes on from an excerpt of a view's system, with the question's hiding. */
    public Probe probe(View view, Lts excerpt) {
        Subject subject = view.of(inquiry.get().subjects());
        Hiding hiding = claim().hiding();
        return new Probe(excerpt, monitor -> subject.blueprint(monitor).hiding(hiding));
    }

    /** The same for each of the systems. */
    public List<Probe> probes(List<Lts> given) {
        Probe last = probe(View.IMPLEMENTATION, View.IMPLEMENTATION.of(given));
        return given.size() == 1 ? List.of(last) : List.of(probe(View.SPECIFICATION, given.get(0)), last);
    }

    public void ask(Claim claim) {
        ask(claim, edition());
    }

    /** Has the question checked afresh, reading again whatever could not be read. */
    public void askAgain() {
        inquiry.get().subjects().forEach(Subject::retry);
        publish(new Inquiry(edition(), posed(), concealed.get(), round() + 1));
    }

    public void conceal() {
        if (!concealed.get()) {
            publish(new Inquiry(edition(), posed(), true, round() + 1));
        }
    }

    public void reveal() {
        if (concealed.get()) {
            publish(new Inquiry(edition(), posed(), false, round() + 1));
        }
    }

    public void setOptions(CheckOptions options) {
        pose(claim(), options, edition(), round());
    }

    /** Shows a system as the specification or as the implementation. */
    public void use(String name, View view) {
        Claim claim = claim();
        if (view == View.SPECIFICATION) {
            ask(new Claim.Refines(name, claim.model(), claim.implementation(), claim.hiding()));
        } else if (claim instanceof Claim.Refines refines) {
            ask(new Claim.Refines(refines.specification(), claim.model(), name, claim.hiding()));
        } else {
            ask(claim.renamed(old -> name));
        }
    }

    /** Asks for a property of the implementation or, given none, for a refinement again. */
    public void askFor(Optional<Property> property) {
        Claim claim = claim();
        if (property.isPresent()) {
            ask(new Claim.Has(claim.implementation(), property.get(), claim.model(), claim.hiding()));
        } else if (claim instanceof Claim.Has) {
            use(Succession.otherThan(claim.implementation(), edition()), View.SPECIFICATION);
        }
    }

    public void swap() {
        if (claim() instanceof Claim.Refines refines) {
            ask(refines.reversed());
        }
    }

    Feed<Inquiry> inquiry() {
        return inquiry;
    }

    private void follow(Edition next) {
        if (next.generation() == edition().generation()) {
            ask(succession.after(claim(), edition(), next), next);
        } else {
            pose(succession.opened(next), CheckOptions.DEFAULT, next, round() + 1);
        }
    }

    private void arrived() {
        publish(inquiry.get());
    }

    private void ask(Claim claim, Edition edition) {
        if (!claim.equals(claim())) {
            succession.left(claim());
        }
        pose(claim, posed().options(), edition, round());
    }

    private void pose(Claim claim, CheckOptions options, Edition edition, int round) {
        publish(new Inquiry(
                edition,
                new Posed(
                        claim,
                        List.of(),
                        options.withDeadlocks(edition.workspace().dialect().deadlocks())),
                concealed.get(),
                round));
    }

    /** Fills in how the systems stand. */
    private void publish(Inquiry next) {
        if (!next.hasTheAnswersOf(inquiry.get())) {
            onShow.forgetFailures();
        }
        Posed shown = new Posed(
                next.claim(), onShow.show(next.subjects()), next.posed().options());
        inquiry.publish(new Inquiry(next.edition(), shown, next.concealed(), next.round()));
    }

    private Edition edition() {
        return inquiry.get().edition();
    }

    private int round() {
        return inquiry.get().round();
    }
}
