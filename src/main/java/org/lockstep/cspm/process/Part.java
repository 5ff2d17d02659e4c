package org.lockstep.cspm.process;

import java.util.List;
import java.util.function.Supplier;

/** A piece of a network: a component, or an operator over other pieces. Its shape never changes. */
sealed interface Part permits Part.Component, Part.Relabelled, Part.Linked, Synchronised {
    /** Pushes the moves that it has in a state of the network. */
    void moves(int[] state, Moves moves);

    List<Part> parts();

    /** What stands before each of its parts when it is written out, and after the last. */
    List<String> signs();

    /** A sequential process. Its ✓ is internal: the network ends once all its components have. */
    record Component(int index, Terms terms) implements Part {
        @Override
        public void moves(int[] state, Moves moves) {
            int[] own = terms.moves(state[index]);
            for (int i = 0; i < own.length; i += 2) {
                moves.add(own[i] == Events.TICK ? Events.hidden(Events.TICK) : own[i], moves.step(index, own[i + 1]));
            }
        }

        @Override
        public List<Part> parts() {
            return List.of();
        }

        @Override
        public List<String> signs() {
            return List.of("");
        }
    }

    /** Hiding or renaming. */
    record Relabelled(Part inner, Relabelling relabelling) implements Part {
        @Override
        public void moves(int[] state, Moves moves) {
            int begin = moves.size();
            inner.moves(state, moves);
            int end = moves.size();
            for (int move = begin; move < end; move++) {
                if (Events.isInternal(moves.label(move))) {
                    moves.add(moves.label(move), moves.change(move));
                } else {
                    for (int image : relabelling.images(moves.label(move))) {
                        moves.add(image, moves.change(move));
                    }
                }
            }
            moves.drop(begin, end);
        }

        @Override
        public List<Part> parts() {
            return List.of(inner);
        }

        @Override
        public List<String> signs() {
            return List.of("", relabelling.text());
        }
    }

    /**
     * Linked parallel.
     *
     * @param partners by event of the first part, the second's that it is linked to
     * @param linked by event of the second part, a list that is empty unless it is linked
     */
    record Linked(List<Part> parts, EventTable partners, EventTable linked, Supplier<String> links) implements Part {
        @Override
        public void moves(int[] state, Moves moves) {
            int begin = moves.size();
            parts.get(0).moves(state, moves);
            int middle = moves.size();
            parts.get(1).moves(state, moves);
            int end = moves.size();
            for (int move = begin; move < end; move++) {
                int label = moves.label(move);
                if (Events.isInternal(label) || (move < middle ? partners : linked).of(label).length == 0) {
                    moves.add(label, moves.change(move));
                } else if (move < middle) {
                    meet(move, middle, end, moves);
                }
            }
            moves.drop(begin, end);
        }

        private void meet(int move, int from, int to, Moves moves) {
            for (int partner : partners.of(moves.label(move))) {
                for (int other = from; other < to; other++) {
                    if (moves.label(other) == partner) {
                        moves.add(
                                Events.hidden(moves.label(move)),
                                moves.together(moves.change(move), moves.change(other)));
                    }
                }
            }
        }

        @Override
        public List<String> signs() {
            return List.of("", " [" + links.get() + "] ", "");
        }
    }
}
