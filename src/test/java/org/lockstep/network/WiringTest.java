package org.lockstep.network;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lockstep.cspm.Csp;
import org.lockstep.lts.Monitor;

class WiringTest {
    private static Network network(String text) {
        return Network.of(Csp.parse(text).session(new Monitor()).blueprint("MAIN"), new Monitor());
    }

    @Test
    void aComponentGetsOnlyTheStatesThatItsPartnersCanLeadItTo() {
        Flat flat = network("""
    channel get, put : {0..99}
    Lock = get?i -> put.i -> Lock
    MAIN = Lock [| {| get, put |} |] (get.7 -> put.7 -> STOP)
    """).flat();
        assertThat(flat.tables()).extracting(Table::size).containsExactly(2, 3);
        assertThat(flat.rules()).hasSize(2);
    }

    @Test
    void aNetworkUnderAPrefixKeepsItsComponents() {

        assertThat(network("channel a, go\nMAIN = go -> (||| i : {1..8} @ a -> a -> SKIP) ; MAIN")
                        .machine()
                        .componentCount())
                .isEqualTo(9);
    }

    @Test
    void waysToDoAnEventAreNotMultipliedOut() {
        Network network = network("""
    channel a, b
    Either(i) = (a -> STOP) [| {b} |] (b -> a -> STOP [] b -> STOP) [| {b} |] b -> STOP
    MAIN = [| {a, b} |] i : {1..30} @ Either(i)
    """);
        assertThat(network.machine().rules()).hasSizeLessThan(100);
    }
}
