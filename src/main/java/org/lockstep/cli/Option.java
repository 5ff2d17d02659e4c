package org.lockstep.cli;

/** The options of all commands. */
enum Option {
    MODEL(Takes.VALUE, "--model", "-m"),
    PROPERTY(Takes.VALUE, "--property"),
    SEARCH(Takes.VALUE, "--search"),
    ALGORITHM(Takes.VALUE, "--algorithm"),
    MINIMISE(Takes.VALUE, "--minimise", "--minimize"),
    HIDE(Takes.VALUE, "--hide"),
    INTERNAL(Takes.VALUE, "--internal"),
    TIMEOUT(Takes.VALUE, "--timeout"),
    MAX_STATES(Takes.VALUE, "--max-states"),
    EQUIVALENCE(Takes.VALUE, "--equivalence"),
    OUTPUT(Takes.VALUE, "--output", "-o"),
    JSON(Takes.NOTHING, "--json");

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
