package org.lockstep.gui.components;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.StructureFigures;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Router;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.lts.Monitor;

/**
 * The components and their channels. The current step lights those who take it, and a failure shows who waits for whom.
 * Of a large network it shows those near the step, unless all are asked for.
 */
final class StructurePane {
    private static final int MOST_WARNINGS = 2;

    /** So many components can be read beside a chart, and so many in its place. */
    private static final int BESIDE_CHART = 7;

    private static final int ALONE = 11;

    /** A few more are better drawn small than left out. */
    private static final double SLACK = 1.4;

    final GraphCanvas canvas;
    final Frame frame;

    private final Accounts accounts;
    private final Computed<Drawn> drawn;
    private final ToggleButton all = new ToggleButton("All");
    private Optional<Wanted> wanted = Optional.empty();

    private record Wanted(Account account, List<Integer> centres, int most) {}

    /** The two diagrams of an account, which have their nodes in the same places. */
    private record Drawn(Wanted wanted, StructureFigures figures, Diagram bonds, Diagram end) {
        boolean serves(Wanted other) {
            return wanted.account().equals(other.account())
                    && wanted.most() == other.most()
                    && (wanted.equals(other) || other.centres().stream().allMatch(figures::shows));
        }
    }

    StructurePane(Accounts accounts, Settings settings, Jobs jobs) {
        this.accounts = accounts;
        canvas = new GraphCanvas(settings.palette());
        frame = new Frame("structure", canvas.node());
        all.getStyleClass().add("icon");
        all.setMinWidth(Region.USE_PREF_SIZE);
        Controls.describe(all, "Draw all components, not only those near the step", () -> {});
        frame.add(all);
        frame.add(Feather.CROSSHAIR, "Fit the whole picture", canvas::fit);
        drawn = new Computed<>(jobs.background());
        canvas.use(new Picker(
                canvas,
                node -> accounts.select(
                        node.map(Figure.Node::meaning).orElse(null) instanceof Meaning.Member member
                                ? OptionalInt.of(member.component())
                                : OptionalInt.empty())));
        Updates.follow(this::update, accounts.moment(), drawn.state(), all.selectedProperty());
    }

    private void update() {
        Optional<Accounts.Moment> moment =
                accounts.moment().get().filter(now -> now.account().isNetwork());
        Optional<Wanted> next = moment.map(this::want);
        Optional<Drawn> current = next.flatMap(now -> drawn.value().filter(last -> last.serves(now)));
        if (!next.equals(wanted)) {
            wanted = next;
            Optional<Diagram> before = drawn.value().map(Drawn::bonds);
            // What is drawn already is kept, and anything on its way is dropped.
            next.ifPresent(now ->
                    current.ifPresentOrElse(drawn::set, () -> drawn.compute(job -> draw(now, before, job.monitor()))));
        }
        Controls.present(
                all,
                moment.filter(now -> now.account().cast().size() > SLACK * room(now))
                        .isPresent());
        List<String> warnings = moment.map(now -> now.account().warnings()).orElse(List.of());
        frame.remark(warnings.stream().limit(MOST_WARNINGS).collect(joining("\n"))
                + (warnings.size() > MOST_WARNINGS
                        ? "\nAnd " + Words.number(warnings.size() - (long) MOST_WARNINGS)
                                + " more, each marked with a !"
                        : ""));
        frame.outdate(current.isEmpty());
        current.ifPresentOrElse(
                last -> show(last, moment.orElseThrow()), () -> frame.say("Structure", "", drawn.message()));
    }

    private Wanted want(Accounts.Moment now) {
        int most = all.isSelected() || now.account().cast().size() <= SLACK * room(now)
                ? StructureFigures.MOST_COMPONENTS
                : room(now);
        return new Wanted(
                now.account(),
                now.account().cast().size() <= most
                        ? List.of()
                        : now.centres().stream().limit(2).toList(),
                most);
    }

    private static int room(Accounts.Moment now) {
        return now.occasion() == Accounts.Occasion.START ? ALONE : BESIDE_CHART;
    }

    private void show(Drawn now, Accounts.Moment moment) {
        boolean waits = StructureFigures.showsWaits(moment.account(), moment.position());
        Diagram diagram = waits ? now.end() : now.bonds();
        boolean other = !canvas.diagram()
                .placement()
                .positions()
                .equals(diagram.placement().positions());
        canvas.show(
                diagram,
                diagram,
                now.figures().highlights(moment.position()),
                new Halos(
                        moment.selected().stream().mapToObj(now.figures()::id).collect(Collectors.toSet()), Set.of()));
        if (other) {
            canvas.fit();
        }
        String notice = diagram.figure().notice();
        frame.say(
                "Structure",
                waits
                        ? "who waits for whom"
                        : notice.isEmpty() ? Words.count(moment.account().cast().size(), "component") : notice,
                "");
    }

    private static Drawn draw(Wanted wanted, Optional<Diagram> before, Monitor monitor) {
        StructureFigures figures =
                new StructureFigures(wanted.account(), Wording.SHORT, wanted.centres(), wanted.most());
        Figure figure = figures.bonds();
        Diagram bonds = before.filter(last -> last.figure().equals(figure))
                .orElseGet(() -> AutomaticLayout.undirected(figure, monitor));
        int last = wanted.account().chronicle().last();
        return new Drawn(
                wanted,
                figures,
                bonds,
                StructureFigures.showsWaits(wanted.account(), last)
                        ? Router.route(figures.at(last), bonds.placement())
                        : bonds);
    }
}
