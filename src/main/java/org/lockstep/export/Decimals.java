package org.lockstep.export;

import java.math.BigDecimal;
import org.lockstep.geometry.Point;

/** Numbers as files hold them: short, and the same in every locale. */
final class Decimals {
    private Decimals() {}

    static String of(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String of(Point point) {
        return of(point.x()) + "," + of(point.y());
    }
}
