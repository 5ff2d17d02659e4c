package org.lockstep.export;

import java.util.List;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;

/** Labels that mean something in some format. */
public final class AwkwardText {
    public static final List<String> LABELS = List.of(
            "<script>alert(1)</script>",
            "a & b &amp; c",
            "say \"hi\" 'there'",
            "\\input{x}",
            "% $ _ # { } ^ ~",
            "café Ångström ñ ß",
            "αβγ ΔΩ",
            "first--off!`",
            "@body@ $1 \\N",
            "]]> --> |",
            "long ".repeat(59) + "label");

    private AwkwardText() {}

    /** A ring with each label as an action, and as the name of a state. */
    public static Lts system() {
        LtsBuilder builder = new LtsBuilder(LABELS.get(0));
        for (int i = 0; i < LABELS.size(); i++) {
            builder.add(
                    LABELS.get(i),
                    LABELS.get((i + 3) % LABELS.size()),
                    LABELS.get(i % 3 == 2 ? 0 : (i + 1) % LABELS.size()));
            builder.add(LABELS.get(i / 3), "tau", LABELS.get(i));
        }
        return builder.build();
    }
}
