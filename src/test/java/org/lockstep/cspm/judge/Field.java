package org.lockstep.cspm.judge;

import java.util.Optional;
import org.lockstep.cspm.judge.Datum.Range;

/** One field of a prefix. As in FDR, every {@link Chosen} comes before any {@link Input} or {@link Output}. */
public sealed interface Field {
    /** {@code .value}, which stands before all other kinds. */
    record Dotted(Datum value) implements Field {}

    /** {@code !value} */
    record Output(Datum value) implements Field {}

    /** {@code ?variable:among} */
    record Input(String variable, Optional<Range> among) implements Field {}

    /** {@code $variable:among}, which must have a value to choose. */
    record Chosen(String variable, Optional<Range> among) implements Field {}
}
