package org.lockstep.diagram.figure;

import java.util.List;
import java.util.Map;
import org.lockstep.base.Words;

/** How much of a long label a figure spells out. */
public enum Wording {
    /** For the screen, where the tooltip has the rest. */
    SHORT,
    /** For a file: all of it, up to a length that no page holds. */
    FULL;

    static final int LONGEST_SHORT = 30;

    private static final int LONGEST_FULL = 1000;
    private static final int STATES_IN_SET = 16;

    /** On one line. */
    String fit(String text, int shortLimit) {
        return Words.oneLine(Words.shorten(text, this == FULL ? LONGEST_FULL : shortLimit));
    }

    String set(List<String> names) {
        return fit(Words.states(names, STATES_IN_SET), LONGEST_SHORT);
    }

    /** All of them if there is room, and else how many there are. */
    String alternatives(List<String> texts, String noun) {
        String all = String.join(" or ", texts);
        return fit(all, LONGEST_SHORT).equals(all) ? all : Words.count(texts.size(), noun);
    }

    /** The first actions, and how many more there are. */
    String actions(List<String> actions, Map<String, String> spellings) {
        int room = (this == FULL ? LONGEST_FULL : LONGEST_SHORT) - ", +999".length();
        StringBuilder label =
                new StringBuilder(fit(spellings.getOrDefault(actions.get(0), actions.get(0)), 2 * LONGEST_SHORT));
        for (int shown = 1; shown < actions.size(); shown++) {
            if (label.length() + actions.get(shown).length() > room) {
                return label + ", +" + (actions.size() - shown);
            }
            label.append(", ").append(fit(actions.get(shown), LONGEST_SHORT));
        }
        return label.toString();
    }
}
