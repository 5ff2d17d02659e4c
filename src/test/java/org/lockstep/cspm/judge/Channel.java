package org.lockstep.cspm.judge;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The channels of every specimen. All fields hold the numbers below {@link #VALUES}, but that of FLAG a boolean. */
public enum Channel {
    A(0),
    B(0),
    C(0),
    D(1),
    E(1),
    PAIR(2),
    FLAG(1);

    public static final int VALUES = 3;

    final int fields;

    Channel(int fields) {
        this.fields = fields;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Integer> domain() {
        return IntStream.range(0, this == FLAG ? 2 : VALUES).boxed().toList();
    }

    /** A field's value as it stands in the name of an event. */
    String field(int value) {
        return "." + (this == FLAG ? String.valueOf(value == 1) : String.valueOf(value));
    }
}
