package org.lockstep.gui;

import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.toggle;
import static org.lockstep.gui.support.Items.when;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.guide.Guide;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.layout.Panel;
import org.lockstep.gui.support.TraceCopies;

/** Moving through a witness or a search. */
record StepMenu(Tour tour, Stepper stepper, Notices notices, BottomTabs tabs) {
    Menu make() {
        ObservableValue<Boolean> guided = tour.spotlight().map(Optional::isPresent);
        ObservableValue<Boolean> walking = tour.spotlight()
                .map(now -> now.filter(Walk.Place.class::isInstance).isPresent());
        ObservableValue<Boolean> searching = tour.spotlight()
                .map(now -> now.filter(SearchSpotlight.class::isInstance).isPresent());
        Menu menu = menu(
                "S_tep",
                when(guided, item("_First", "Home", () -> tour.guide().first())),
                when(guided, item("_Previous", "Left", () -> tour.guide().previous())),
                when(guided, item("_Next", "Right", () -> tour.guide().next())),
                when(guided, item("_Last", "End", () -> tour.guide().last())),
                when(
                        tour.spotlight().map(now -> now.isPresent() && tour.guide() instanceof Guide.Playable),
                        item(
                                "Pla_y or Pause",
                                "Shortcut+P",
                                () -> ((Guide.Playable) tour.guide()).player().playOrPause())),
                separator(),
                when(searching, item("Previous _Iteration", "Page Up", tabs.algorithm()::previousIteration)),
                when(searching, item("Next I_teration", "Page Down", tabs.algorithm()::nextIteration)),
                separator(),
                item("_Why This Step?", "Shortcut+U", () -> tabs.show(Panel.RULES)),
                when(walking, toggle("F_old τ Steps", stepper.folded())),
                when(
                        walking,
                        item(
                                "_Branch Off from Here",
                                "Shortcut+B",
                                () -> stepper.place().get().ifPresent(tabs::branchOff))));
        menu.getItems().addAll(TraceCopies.items(tour, notices));
        return menu;
    }
}
