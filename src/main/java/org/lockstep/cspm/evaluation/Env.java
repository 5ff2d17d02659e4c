package org.lockstep.cspm.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.Span;

/** The local names in force, innermost first. */
final class Env {
    static final Env NONE = new Env("", Values.NOTHING, null);

    private final String name;
    private final Object content;
    private final @Nullable Env outer;

    /**
     * A name that a {@code let} defines.
     *
     * @param identity equal for equal values, and known without evaluating anything
     */
    record Local(Supplier<Value> value, Object identity) {}

    private Env(String name, Object content, @Nullable Env outer) {
        this.name = name;
        this.content = content;
        this.outer = outer;
    }

    Env with(String variable, Value value) {
        return new Env(variable, value, this);
    }

    Env with(String variable, Local local) {
        return new Env(variable, local, this);
    }

    /** Null for a name that is not local. */
    @Nullable
    Value find(String variable) {
        Object found = content(variable);
        return found instanceof Local local ? local.value().get() : (Value) found;
    }

    /** The value of a name that a pattern has bound. This evaluates nothing. */
    Optional<Value> bound(String variable) {
        return content(variable) instanceof Value value ? Optional.of(value) : Optional.empty();
    }

    /** Something that is equal for two environments only if they agree on the names, at one place of the script. */
    List<Object> identity(Span place, List<String> names) {
        Object[] parts = new Object[names.size() + 1];
        parts[0] = place;
        for (int i = 0; i < names.size(); i++) {
            Object found = requireNonNull(content(names.get(i)));
            parts[i + 1] = found instanceof Local local ? local.identity() : found;
        }
        return Arrays.asList(parts);
    }

    private @Nullable Object content(String variable) {
        for (Env env = this; env != null; env = env.outer) {
            if (env.name.equals(variable)) {
                return env.content;
            }
        }
        return null;
    }
}
