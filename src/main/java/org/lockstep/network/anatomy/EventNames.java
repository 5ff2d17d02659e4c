package org.lockstep.network.anatomy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.lockstep.lts.Alphabet;
import org.lockstep.network.Labels;

/** What labels are called, and the channels that they are on. */
final class EventNames {
    private static final Pattern DATA = Pattern.compile("(?s)(?<=.)[.( !?].*");

    private final IntFunction<String> events;
    private final Map<Integer, String> channels = new HashMap<>();

    EventNames(IntFunction<String> events) {
        this.events = events;
    }

    /** A hidden event goes by the name that it had. */
    String of(int label) {
        return label == Labels.TAU ? Alphabet.TAU_NAME : events.apply(Labels.unhidden(label));
    }

    String channel(int label) {
        return channels.computeIfAbsent(label, unused -> DATA.matcher(of(label)).replaceFirst(""));
    }
}
