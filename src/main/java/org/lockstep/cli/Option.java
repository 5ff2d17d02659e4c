package org.lockstep.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The options of all commands. */
enum Option {
    MODEL(Takes.VALUE, "--model", "-m"),
    PROPERTY(Takes.VALUE, "--property"),
    SEARCH(Takes.VALUE, "--search"),
    ALGORITHM(Takes.VALUE, "--algorithm"),
    MINIMISE(Takes.VALUE, "--minimise", "--minimize"),
    HIDE(Takes.VALUE, "--hide"),
    INTERNAL(Takes.VALUE, "--internal"),
    INTERNAL_AS(Takes.VALUE, "--internal-as"),
    ALLOW_TRUNCATED(Takes.NOTHING, "--allow-truncated"),
    TIMEOUT(Takes.VALUE, "--timeout"),
    TIMEOUT_EACH(Takes.VALUE, "--timeout-each"),
    THREADS(Takes.VALUE, "--threads"),
    LINE(Takes.VALUE, "--line"),
    MAX_STATES(Takes.VALUE, "--max-states"),
    EQUIVALENCE(Takes.VALUE, "--equivalence"),
    OUTPUT(Takes.VALUE, "--output", "-o"),
    JSON(Takes.NOTHING, "--json"),
    FDR(Takes.NOTHING, "--fdr"),
    VIEW(Takes.VALUE, "--view"),
    STEP(Takes.VALUE, "--step"),
    NO_HIGHLIGHTS(Takes.NOTHING, "--no-highlights"),
    SINK(Takes.NOTHING, "--sink"),
    BLACK_AND_WHITE(Takes.NOTHING, "--black-and-white"),
    SCALE(Takes.VALUE, "--scale"),
    STATES(Takes.VALUE, "--states"),
    DIRECTION(Takes.VALUE, "--direction"),
    WIDTH(Takes.VALUE, "--width"),
    TRANSPARENT(Takes.NOTHING, "--transparent"),
    FRAGMENT(Takes.NOTHING, "--fragment"),
    SHEET(Takes.NOTHING, "--sheet"),
    ANSWERS(Takes.NOTHING, "--answers"),
    STUDENT(Takes.VALUE, "--student"),
    CSV(Takes.NOTHING, "--csv");

    /** The options of every command that reads a system. */
    private static final Set<Option> READING = Set.of(HIDE, INTERNAL, ALLOW_TRUNCATED, FDR, TIMEOUT, MAX_STATES);

    static final Set<Option> CHECKING = Set.of(MODEL, PROPERTY, SEARCH, ALGORITHM, MINIMISE);

    private enum Takes {
        VALUE,
        NOTHING
    }

    private final Takes takes;
    private final String spelling;
    private final String alias;

    Option(Takes takes, String spelling) {
        this(takes, spelling, spelling);
    }

    Option(Takes takes, String spelling, String alias) {
        this.takes = takes;
        this.spelling = spelling;
        this.alias = alias;
    }

    /** The options for reading, some {@code others}, and {@code more}. */
    static Set<Option> readingAnd(Set<Option> others, Option... more) {
        Set<Option> all = EnumSet.copyOf(READING);
        all.addAll(others);
        all.addAll(List.of(more));
        return all;
    }

    boolean takesValue() {
        return takes == Takes.VALUE;
    }

    String spelling() {
        return spelling;
    }

    boolean isSpelled(String word) {
        return spelling.equals(word) || alias.equals(word);
    }
}
