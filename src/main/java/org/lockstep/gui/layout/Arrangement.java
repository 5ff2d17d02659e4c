package org.lockstep.gui.layout;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lockstep.gui.guide.Perspective;

/** The panes and tabs that one task needs, as they are until the user changes them. */
public enum Arrangement {
    WRITE("Write", "Write a script, with its assertions and problems"),
    DRAW("Draw", "Draw two systems, or write them as text"),
    DEBUG("Debug", "Walk a counterexample, and see who did what"),
    ALGORITHM("Algorithm", "Follow the search through the normal form and the product"),
    PRACTICE("Practice", "Do exercises");

    private final String title;
    private final String purpose;

    Arrangement(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
    }

    public String title() {
        return title;
    }

    String purpose() {
        return purpose;
    }

    /** The first is in front at the start. */
    List<Panel> panels() {
        return switch (this) {
            case WRITE -> List.of(Panel.WITNESS, Panel.EXPLORE, Panel.RULES);
            case DRAW -> List.of(Panel.WITNESS, Panel.TEXT, Panel.NOTES);
            case DEBUG ->
                List.of(Panel.WITNESS, Panel.EXPLORE, Panel.RULES, Panel.STATE, Panel.STATISTICS, Panel.NOTES);
            case ALGORITHM -> List.of(Panel.ALGORITHM, Panel.COMPARE, Panel.WITNESS, Panel.STATISTICS, Panel.NOTES);
            case PRACTICE -> List.of(Panel.PRACTICE, Panel.WITNESS, Panel.EXPLORE, Panel.RULES, Panel.NOTES);
        };
    }

    Set<Part> hidden(Set<Part> available) {
        return switch (this) {
            case WRITE -> EnumSet.of(Part.SPECIFICATION, Part.NORMAL_FORM, Part.PRODUCT, Part.STRUCTURE);
            case DRAW -> EnumSet.of(Part.SCRIPT, Part.NORMAL_FORM, Part.PRODUCT);
            case DEBUG -> EnumSet.of(Part.NORMAL_FORM, Part.PRODUCT);
            case ALGORITHM -> EnumSet.of(Part.SCRIPT);
            case PRACTICE ->
                available.contains(Part.SCRIPT)
                        ? EnumSet.of(Part.NORMAL_FORM, Part.PRODUCT)
                        : EnumSet.of(Part.LISTS, Part.PRODUCT);
        };
    }

    /** Large text leaves room for less. The bar above and the script's margin do the work of the lists. */
    Set<Part> hiddenWhenPresenting(Set<Part> available) {
        Set<Part> hidden = hidden(available);
        hidden.add(Part.STRUCTURE);
        if (this != WRITE) {
            hidden.add(Part.LISTS);
        }
        if (this == ALGORITHM && available.contains(Part.PRODUCT)) {
            hidden.addAll(List.of(Part.SPECIFICATION, Part.IMPLEMENTATION));
        }
        return hidden;
    }

    Perspective.Kind perspective() {
        return this == WRITE || this == DEBUG ? Perspective.Kind.COMPONENTS : Perspective.Kind.STATES;
    }

    double share(Seam seam) {
        return switch (seam) {
            case BESIDE_SCRIPT -> this == WRITE ? 0.55 : 0.35;
            case BESIDE_LISTS -> 0.17;
            case UNDER_SCRIPT -> 0.68;
            case ABOVE_PANELS -> this == DRAW ? 0.68 : this == PRACTICE ? 0.56 : 0.62;
            case BETWEEN_VIEWS, ABOVE_WORKINGS -> 0.5;
            case BESIDE_CHART -> 0.66;
        };
    }

    double shareWhenPresenting(Seam seam) {
        return switch (seam) {
            case BESIDE_SCRIPT -> this == WRITE ? 0.58 : 0.44;
            case BESIDE_LISTS -> 0.24;
            case ABOVE_PANELS -> this == ALGORITHM ? 0.5 : 0.56;
            case UNDER_SCRIPT, BETWEEN_VIEWS, ABOVE_WORKINGS, BESIDE_CHART -> share(seam);
        };
    }
}
