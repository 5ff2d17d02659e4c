package org.lockstep.cspm.process;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.HashSlots;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.ValueSet;

/** One state of a component. A part that is running is the number of its term, and one that has not started a process. */
sealed interface Term {
    void accept(Visitor visitor);

    /** Does something for each kind of term. */
    interface Visitor {
        void visit(Ended term);

        void visit(Atom term);

        void visit(Choice term);

        void visit(Sequence term);

        void visit(Timeout term);

        void visit(Interrupt term);

        void visit(Throw term);

        void visit(Relabelled term);

        void visit(Joint term);
    }

    /** The process has terminated. */
    record Ended() implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** A prefix, SKIP or an internal choice: a process that keeps nothing of itself after its first move. */
    record Atom(Proc process) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** An external choice among distinct terms, none of which is one itself, in ascending order. */
    record Choice(List<Integer> parts) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Sequence(int first, Proc second) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Timeout(int first, Proc second) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Interrupt(int first, int second) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Throw(int first, ValueSet events, Proc second) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    record Relabelled(int inner, Relabelling relabelling) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }
    }

    /** A parallel composition inside a sequential process, with the term of each of its components. */
    record Joint(Network network, List<Integer> components) implements Term {
        @Override
        public void accept(Visitor visitor) {
            visitor.visit(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Joint joint && network.equals(joint.network) && components.equals(joint.components);
        }

        @Override
        public int hashCode() {
            long hash = network.hashCode();
            for (int term : components) {
                hash = HashSlots.mix(hash + term);
            }
            return (int) hash;
        }
    }
}
