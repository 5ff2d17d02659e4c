package org.lockstep.gui.pane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lockstep.diagram.Figure;
import org.lockstep.diagram.NormalFormFigures;
import org.lockstep.diagram.ProductFigures;
import org.lockstep.diagram.SystemFigures;
import org.lockstep.diagram.Walk;
import org.lockstep.gui.model.Answer;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Exploration;

/** All that decides one view's picture. Equal requests give equal diagrams, so a picture is only made once. */
sealed interface Request {
    Figure figure(Monitor monitor);

    /** What the picture is of. While that stays the same, the last picture is not outdated. */
    default Object subject() {
        if (this instanceof OfSystem system) {
            return system.lts();
        }
        if (this instanceof OfProduct product) {
            return product.exploration();
        }
        return this instanceof OfNormalForm form ? form.answer() : this;
    }

    /** A figure that is already made. */
    record OfSketch(Figure sketch) implements Request {
        @Override
        public Figure figure(Monitor monitor) {
            return sketch;
        }
    }

    /**
     * One of the user's systems.
     *
     * @param sought a state to show in place of the centres
     */
    record OfSystem(Lts lts, Hiding hiding, List<Integer> centres, Optional<Integer> sought, List<String> expansions)
            implements Request {
        @Override
        public Figure figure(Monitor monitor) {
            SystemFigures figures = new SystemFigures(lts, hiding.apply(lts), monitor);
            return figures.around(sought.map(figures::withPredecessors).orElse(centres), expansions);
        }
    }

    /** The normal form. Without the whole sink, the witness's last step into it is still drawn. */
    record OfNormalForm(Answer.Done answer, boolean wholeSink, List<Integer> centres, List<String> expansions)
            implements Request {
        @Override
        public Figure figure(Monitor monitor) {
            Exploration exploration = answer.inspection().exploration().orElseThrow();
            OptionalInt last = answer.walk().map(Walk::nodeBeforeSink).orElse(OptionalInt.empty());
            return new NormalFormFigures(
                            exploration, answer.result().assertion().model(), monitor)
                    .around(centres, expansions, node -> wholeSink || last.equals(OptionalInt.of(node)));
        }
    }

    /** The explored product. */
    record OfProduct(Exploration exploration, List<Integer> centres, List<String> expansions) implements Request {
        @Override
        public Figure figure(Monitor monitor) {
            return new ProductFigures(exploration, monitor).around(centres, expansions);
        }
    }
}
