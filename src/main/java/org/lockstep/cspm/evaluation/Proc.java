package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Span;

/** A process as a value. There is one object for each expression and each choice of the values that it captures. */
public final class Proc implements Value {
    private final int serial;
    private final List<Object> identity;
    private final Span place;
    private final IntFunction<String> text;
    private final Function<Proc, Operator> operator;
    private @Nullable Call call;

    /** A name with its arguments. */
    private record Call(String name, List<List<Value>> arguments) {}

    Proc(int serial, List<Object> identity, Span place, IntFunction<String> text, Function<Proc, Operator> operator) {
        this.serial = serial;
        this.identity = identity;
        this.place = place;
        this.text = text;
        this.operator = operator;
    }

    /** Evaluates the process as far as its outermost operator. */
    public Operator operator() {
        try {
            return operator.apply(this);
        } catch (Fault fault) {
            throw fault.at(place);
        }
    }

    public Span place() {
        return place;
    }

    public boolean isNamed() {
        return call != null;
    }

    /** The first call that gave it, or else its expression. This evaluates nothing. */
    public String text(int longest) {
        if (call == null) {
            return text.apply(longest);
        }
        StringBuilder shown = new StringBuilder(call.name());
        for (int i = 0; i < call.arguments().size() && shown.length() < longest; i++) {
            shown.append(Values.show(new Value.Tuple(call.arguments().get(i)), longest - shown.length() + 1));
        }
        return Words.shorten(shown.toString(), longest);
    }

    /** Its expression and the values that it captures. */
    List<Object> identity() {
        return identity;
    }

    /** Processes are numbered from 0. */
    public int serial() {
        return serial;
    }

    void nameUnlessNamed(String name, List<List<Value>> arguments) {
        if (call == null) {
            call = new Call(name, arguments);
        }
    }
}
