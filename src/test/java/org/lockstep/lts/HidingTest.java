package org.lockstep.lts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.Systems;

class HidingTest {
    private static String hide(String names, String label) {
        return Hiding.parse(names)
                .apply(new LtsBuilder("0").add("0", label, "1").build())
                .actionName(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A; A; tau",
                "A; A(1, 2); tau",
                "A; A.1; tau",
                "A; A !1; tau",
                "A; AB; AB",
                "A; B(A); B(A)",
                "A(1, 2),B; A(1, 2); tau",
                "A(1, 2),B; A(1, 3); A(1, 3)",
                "A.1; A.1.2; tau",
                "A.1; A.12; A.12",
                "A; A(1)|B; B",
                "A,B; A(1)|B; tau",
                "A; B(x|A); B(x|A)"
            })
    void aNameHidesItsActionWithAnyData(String names, String label, String expected) {
        assertThat(hide(names, label)).isEqualTo(expected);
    }

    @Test
    void reportsNamesThatMatchInNeitherSystem() {
        assertThat(Hiding.parse("10,Req,20").unmatched(List.of(Systems.ATM, Systems.STOPS)))
                .containsExactly("Req");
    }

    @Test
    void hidingACycleMakesItDiverge() {
        Lts hidden = Hiding.parse("req,20").apply(Systems.ATM);
        assertThat(Census.of(hidden, new Monitor())).isEqualTo(new Census(5, 4, 0, 3));
    }
}
