package org.lockstep.gui.components;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Tool;
import org.lockstep.gui.support.Items;

/** The mouse on a picture that is only looked at: a click is told which node it is on, if any. */
record Picker(GraphCanvas canvas, Consumer<Optional<Figure.Node>> picked) implements Tool {

    @Override
    public void click(Hit hit) {
        picked.accept(hit.shape().map(Diagram.Shape::node));
    }

    @Override
    public List<MenuItem> menu(Hit hit) {
        return List.of(Items.item("Fit", canvas::fit));
    }
}
