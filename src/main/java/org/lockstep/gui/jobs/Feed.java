package org.lockstep.gui.jobs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import org.jspecify.annotations.Nullable;

/**
 * A value that a model publishes. A change first runs through all the models that it {@linkplain #feeds feeds}, and
 * only then are listeners told. So a listener finds every model up to date, whenever it was added. For the FX thread.
 */
public final class Feed<T> extends ReadOnlyObjectPropertyBase<T> {
    /** The feeds whose listeners have yet to hear of a change. There is one FX thread, and so one of these. */
    private static final Deque<Feed<?>> UNTOLD = new ArrayDeque<>();

    /** How many changes are on their way through the models. */
    private static int flowing;

    private final List<Consumer<T>> fed = new ArrayList<>();
    private T value;

    public Feed(T initial) {
        value = initial;
    }

    @Override
    public T get() {
        return value;
    }

    /** Only the model that made the feed calls this. */
    public void publish(T next) {
        if (next.equals(value)) {
            return;
        }
        value = next;
        UNTOLD.add(this);
        flowing++;
        try {
            fed.forEach(model -> model.accept(next));
        } finally {
            flowing--;
        }
        while (flowing == 0 && !UNTOLD.isEmpty()) {
            UNTOLD.remove().fireValueChangedEvent();
        }
    }

    /** Hands each new value to a model, which has no other source and changes nothing that feeds it. */
    public void feeds(Consumer<T> model) {
        fed.add(model);
    }

    /** A feed of one part of the value, which changes only when that part does. */
    public <P> Feed<P> part(Function<T, P> part) {
        Feed<P> feed = new Feed<>(part.apply(value));
        feeds(next -> feed.publish(part.apply(next)));
        return feed;
    }

    @Override
    public @Nullable Object getBean() {
        return null;
    }

    @Override
    public String getName() {
        return "";
    }
}
