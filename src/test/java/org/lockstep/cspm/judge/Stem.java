package org.lockstep.cspm.judge;

import java.util.List;
import java.util.Map;

/** A channel with its first fields. It stands for all events that begin so, and a list of stems for their union. */
public record Stem(Channel channel, List<Datum> fields) {
    /** Two stems that lack as many fields, in a renaming or a link. */
    public record Pair(Stem from, Stem to) {}

    /** The names of the events, ordered by the missing fields. */
    List<String> events(Map<String, Integer> scope) {
        List<String> events = List.of(channel.id());
        for (int i = 0; i < channel.fields; i++) {
            List<Integer> values = i < fields.size() ? List.of(fields.get(i).value(scope)) : channel.domain();
            events = events.stream()
                    .flatMap(event -> values.stream().map(value -> event + channel.field(value)))
                    .toList();
        }
        return events;
    }
}
