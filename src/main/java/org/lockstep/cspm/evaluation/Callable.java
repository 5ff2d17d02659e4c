package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.Definition;

/** A function as a value. */
sealed interface Callable extends Value {
    /** One of the standard functions. */
    record BuiltIn(String name, int arity, Function<List<Value>, Value> body) implements Callable {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A function of the script, with the arguments that a curried one has been given so far. */
    record Defined(Equations equations, List<List<Value>> given) implements Callable {
        @Override
        public String toString() {
            return equations.name();
        }
    }

    /** The equations of a function in their environment. Equal identities mean the same function. */
    record Equations(String name, List<Definition> clauses, Supplier<Env> env, Object identity) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Equations equations && identity.equals(equations.identity);
        }

        @Override
        public int hashCode() {
            return identity.hashCode();
        }
    }
}
