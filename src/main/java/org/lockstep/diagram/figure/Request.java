package org.lockstep.diagram.figure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.inspect.Exploration;

/** All that decides one view's figure. Equal requests give equal figures, so a picture is only made once. */
public sealed interface Request {
    Figure figure(Wording wording, Monitor monitor);

    /** What the picture is of. While that stays the same, the last picture is not outdated. */
    Object subject();

    /**
     * One of the user's systems.
     *
     * @param sought a state to show in place of the centres
     */
    record OfSystem(Lts lts, Hiding hiding, List<Integer> centres, Optional<Integer> sought, List<String> expansions)
            implements Request {
        public OfSystem {
            if (SystemFigures.isDrawable(lts)) {
                centres = List.of();
                sought = Optional.empty();
            }
        }

        @Override
        public Figure figure(Wording wording, Monitor monitor) {
            SystemFigures figures = new SystemFigures(lts, hiding.apply(lts), wording, monitor);
            return figures.around(sought.map(figures::withPredecessors).orElse(centres), expansions);
        }

        @Override
        public Object subject() {
            return lts;
        }
    }

    /** The normal form. Without the whole sink, the witness's last step into it is still drawn. */
    record OfNormalForm(
            Exploration exploration, Model model, boolean wholeSink, List<Integer> centres, List<String> expansions)
            implements Request {
        @Override
        public Figure figure(Wording wording, Monitor monitor) {
            OptionalInt last = exploration.nodeBeforeSink();
            return new NormalFormFigures(exploration, model, wording, monitor)
                    .around(centres, expansions, node -> wholeSink || last.equals(OptionalInt.of(node)));
        }

        @Override
        public Object subject() {
            return exploration;
        }
    }

    /** The explored product. */
    record OfProduct(Exploration exploration, List<Integer> centres, List<String> expansions) implements Request {
        @Override
        public Figure figure(Wording wording, Monitor monitor) {
            return new ProductFigures(exploration, wording, monitor).around(centres, expansions);
        }

        @Override
        public Object subject() {
            return exploration;
        }
    }

    /** A figure that is already made. */
    record OfSketch(Figure sketch) implements Request {
        @Override
        public Figure figure(Wording wording, Monitor monitor) {
            return sketch;
        }

        @Override
        public Object subject() {
            return sketch;
        }
    }
}
