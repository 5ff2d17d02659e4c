package org.lockstep.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The meetings of a linked parallel: one for each pair of an event of the first part and a partner of the second. */
final class Links {
    private static final int[] BOTH = {0, 1};

    private final Node.Linked linked;
    private final Party.Sink unlinked;

    /** By event of the second part, its ways to do that, and its meetings by the first part's event. */
    private final Map<Integer, List<Party>> offered = new HashMap<>();

    private final Map<Integer, Map<Integer, Meeting.Gathering>> gatherings = new HashMap<>();
    private int nextKey = Labels.FIRST_EVENT;

    Links(Node.Linked linked, Party.Sink unlinked) {
        this.linked = linked;
        this.unlinked = unlinked;
    }

    void arrive(Meeting meeting, int part, int event, Party party) {
        if (part == 0 && linked.partners().apply(event).length > 0) {
            for (int partner : linked.partners().apply(event)) {
                meeting.arrive(
                        gatheringsOf(partner).computeIfAbsent(event, unused -> open(meeting, event, partner)),
                        0,
                        party);
            }
        } else if (part == 1 && linked.isPartner().test(event)) {
            offered.computeIfAbsent(event, unused -> new ArrayList<>()).add(party);
            gatheringsOf(event).values().forEach(gathering -> meeting.arrive(gathering, 1, party));
        } else {
            unlinked.accept(event, party);
        }
    }

    private Meeting.Gathering open(Meeting meeting, int event, int partner) {
        Meeting.Gathering gathering = meeting.open(nextKey++, Labels.hidden(event), BOTH);
        offered.getOrDefault(partner, List.of()).forEach(party -> meeting.arrive(gathering, 1, party));
        return gathering;
    }

    private Map<Integer, Meeting.Gathering> gatheringsOf(int partner) {
        return gatherings.computeIfAbsent(partner, unused -> new LinkedHashMap<>());
    }
}
