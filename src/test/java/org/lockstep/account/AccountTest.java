package org.lockstep.account;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.base.Abbreviations;
import org.lockstep.cspm.Csp;
import org.lockstep.cspm.Program;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Cast;
import org.lockstep.network.Site;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.onthefly.Excerpts;
import org.lockstep.workspace.ScriptChecker;

class AccountTest {
    private static final String SHOP = """
            channel coin, tea, coffee
            VM = coin -> (tea -> VM |~| coffee -> VM)
            CUST = coin -> tea -> CUST
            SHOP = VM [| {coin, tea, coffee} |] CUST
            """;

    /** Of the script's last assertion. */
    static Account account(String script) {
        Program program = Csp.parse(script);
        Result result = new ScriptChecker(program, CheckOptions.DEFAULT, Hiding.NOTHING, new Monitor())
                .decide(program.assertions().get(program.assertions().size() - 1))
                .result()
                .orElseThrow();
        return Account.of(result, new Monitor()).orElseThrow();
    }

    private static Account atStart(String script, String process) {
        Lts start = Excerpts.opening(Csp.parse(script).session(new Monitor()).blueprint(process), new Monitor());
        return Account.of(Run.along(start), Optional.empty(), new Monitor()).orElseThrow();
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("samples", name));
    }

    private static List<String> names(Account account) {
        return account.cast().members().stream().map(Cast.Member::name).toList();
    }

    private static List<String> blamed(Account account, String script) {
        return account.blame().orElseThrow().sites().stream()
                .map(site -> script.substring(site.from(), site.to()))
                .toList();
    }

    @Test
    void thePhilosophersWaitForEachOtherInACycle() throws IOException {
        String script = sample("philosophers.csp") + "assert ALIKE :[deadlock free [F]]";
        Account account = account(script);
        assertThat(account.sentences().get(0))
                .startsWith("PHIL(0) waits for FORK(1) to do up.0.1; FORK(1) waits for PHIL(1) to do down.1.1;")
                .endsWith("FORK(0) waits for PHIL(0) to do down.0.0.");
        assertThat(account.blame().orElseThrow().cycles()).containsExactly(List.of(0, 4, 1, 5, 2, 3));
        assertThat(blamed(account, script)).containsExactly("up.i.next(i)", "down.i.f");
        assertThat(account.warnings()).isEmpty();
    }

    @Test
    void theSlipInTheFilterLockIsTheConditionThatLetTheSecondProcessThrough() throws IOException {
        String script = sample("filter-lock.csp");
        assertThat(blamed(account(script), script)).containsExactly("enter.i", "v > l");
        assertThat(Csp.verdicts(script.replace("v > l", "v >= l"))).isEqualTo("✓");
    }

    @ParameterizedTest
    @CsvSource({"RECEIVER(1 - b), RECEIVER(b), RECEIVER(0), 18", "SENDER(1 - b), SENDER(b), SENDER(0), 15"})
    void aBitThatIsNotFlippedIsLaidAtItsOwnComponentAndLine(String right, String wrong, String culprit, int line)
            throws IOException {
        Account account = account(sample("alternating-bit.csp").replace(right, wrong) + "assert COPY [T= OVER(2)");
        Blame blame = account.blame().orElseThrow();
        assertThat(account.cast().names(blame.culprits())).containsExactly(culprit);
        assertThat(blame.sites()).extracting(Site::line).contains(line);
    }

    @Test
    void aRefusalSaysWhoOffersTheEventAndWhoBlocksIt() {
        assertThat(account(SHOP + "assert CUST [F= SHOP").sentences())
                .containsExactly(
                        "CUST offers tea, but VM blocks it.",
                        "VM offers coffee, but CUST never does it.",
                        "VM stands at line 2.");
    }

    @Test
    void nondeterminismNamesTheStepAtWhichTheRunsPart() {
        Account account = account(SHOP + "assert SHOP :[deterministic]");
        assertThat(account.sentences().get(0))
                .isEqualTo(
                        "The runs part at step 2. In the one that refuses tea, VM chooses coffee -> VM (line 2); in the other, VM chooses tea -> VM (line 2).");
        assertThat(ChartTable.lines(account, 10).get(2)).containsPattern("2 +▸ +τ +VM +▸ +τ +VM");
    }

    @Test
    void aDivergenceNamesThoseInItsLoopAndNoOthers() throws IOException {
        Account account = account(sample("alternating-bit.csp") + "assert COPY [FD= OVER(-1)");
        assertThat(account.cast().names(account.blame().orElseThrow().culprits()))
                .containsExactly("SENDER(0)", "LINE(-1, -1)");
        assertThat(account.loopStart()).hasValue(1);
    }

    @Test
    void partnersThatComeToTheirEventsTooLateAreFoundThoughNoStepIsEverTaken() {
        Account account = account("""
                channel a, b, c
                P = a -> b -> P
                Q = b -> a -> Q
                R = c -> STOP
                assert (P ||| R) [| {a, b} |] (Q ||| STOP) :[deadlock free]
                """);
        assertThat(account.sentences().get(0)).startsWith("P waits for Q to do a; Q waits for P to do b");
    }

    @Test
    void stepsThatOnlyPileUpBehindADeadlockAreIncidental() {
        Account account = account("""
                channel a, b, c, work
                P = a -> b -> c -> P
                Q = b -> a -> Q
                R = work -> c -> R
                assert (P [| {a, b} |] Q) [| {c} |] R :[deadlock free]
                """);
        assertThat(account.isIncidental(1)).isTrue();
        assertThat(account.sentences()).contains("In turn, R waits for P to do c.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            A ||| B;                                    A, B
            COPY ||| COPY;                              COPY #1, COPY #2
            ||| i : {0, 1} @ CELL(i + 1);               CELL(1), CELL(2)
            normal(CELL(0)) ||| sbisim(A ||| B);        CELL(0), A, B
            small(CELL(0)) ||| small(A);                CELL(0), A
            PAIR(A, CELL(2));                           A, CELL(2)
            A [[a <- b]] ||| (B \\ {a});                A, B
            fst((CELL(1), {a})) ||| fst((A, {b}));      CELL(1), A
            GO;                                         GO, A, B
            (c.(1 + 1) -> STOP) ||| SKIP;               c.2 -> STOP, SKIP
            """)
    void aComponentIsCalledWhatItsAuthorPutIntoTheNetwork(String network, String expected) {
        String script = """
                transparent normal, sbisim
                channel a, b
                channel c : {0..2}
                COPY = a -> COPY
                A = COPY
                B = COPY
                INNER(i, j) = c.i -> INNER(j, i)
                CELL(i) = INNER(i, 0)
                small(P) = sbisim(normal(P))
                PAIR(P, Q) = P ||| Q
                fst((P, _)) = P
                GO = b -> (A ||| B)
                """;
        assertThat(String.join(", ", names(atStart(script, network)))).isEqualTo(expected);
    }

    @Test
    void anInputIsNoMistakeButAMisspeltChannelAndAMissingAlphabetAre() {
        String script = """
                channel put, putt : {0..3}
                channel done
                SOURCE = put.1 -> done -> SOURCE
                SINK = put?x -> SINK
                TYPO = putt?x -> TYPO
                """;
        assertThat(atStart(script, "SOURCE [| {| put |} |] SINK").warnings()).isEmpty();
        assertThat(atStart(script, "SOURCE [| {| put |} |] TYPO").warnings())
                .containsExactly("SOURCE offers put.1 (line 3), but TYPO never does it.");
        assertThat(atStart(script, "SOURCE [{| put |} || {| put |}] SINK").warnings())
                .containsExactly("SOURCE offers done (line 3), but it is not in the alphabet of that side.");
    }

    @Test
    void nothingIsSaidNeverToHappenOfAPartnerThatIsStillGrowing() {
        String script = """
                channel up, bad
                COUNT(n) = up -> COUNT(n + 1) [] n == 100000 & bad -> STOP
                ALARM = bad -> STOP
                """;
        assertThat(atStart(script, "COUNT(0) [| {bad} |] ALARM").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            coin;   coin is on offer.
            tea;    tea needs VM and CUST, which do not offer it now. VM is ready only for coin
            coffee; coffee can never happen: CUST never does it.
            milk;   milk can never happen in this network.
            """)
    void anEventThatIsNotOnOfferHasItsReason(String event, String reason) {
        assertThat(atStart(SHOP, "SHOP").whyNot(event)).startsWith(reason);
    }

    @Test
    void aStateShowsItsEventsAndArgumentsEvaluated() {
        Lts lts = Csp.parse("""
                        N = 3
                        channel a
                        channel picks : {0..2}.{0..2}
                        next(i) = (i + 1) % N
                        P(i) = a -> picks!i!((i+1)%N) -> picks?x!next(i) -> if i == 0 then P(next(i)) else picks.x.(x*i) -> STOP
                        """).compile("P(0)", new Monitor());
        assertThat(lts.stateName(1)).isEqualTo("1: picks.0.1 -> picks?x!1 -> P(1)");
    }

    @Test
    void aTextThatWouldTakeForEverToEvaluateStaysAsItIsWritten() {
        Lts lts = Csp.parse("""
                        channel a, b
                        channel c : {0..2}
                        f(n) = f(n + 1)
                        P(i) = a -> b -> (STOP ; c!f(i) -> c!(1 / i) -> STOP)
                        """).compile("P(0)", new Monitor());
        assertThat(lts.stateName(1)).endsWith("b -> (STOP ; c.f(0) -> c.(1 / 0) -> STOP)");
    }

    @Test
    void textsThatStartAlikeAreCutInTheMiddleAndNeverBecomeEqual() {
        assertThat(Abbreviations.apart(
                        List.of("BUFFER(<0, 0, 0, 0, 0, 0, 0, 10>)", "BUFFER(<0, 0, 0, 0, 0, 0, 0, 11>)", "other"), 21))
                .containsExactly("BUFFER(…10>)", "BUFFER(…11>)", "other");
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            List<String> texts = Stream.generate(
                            () -> Stream.generate(() -> List.of("a", "a", "a", "a", "a", "a", "a", ",", "𝒜")
                                            .get(random.nextInt(9)))
                                    .limit(random.nextInt(60))
                                    .collect(joining()))
                    .limit(8)
                    .distinct()
                    .toList();
            assertThat(Abbreviations.apart(texts, 3 + random.nextInt(25)))
                    .as("%s", texts)
                    .doesNotHaveDuplicates()
                    .noneMatch(text -> text.matches(".*\\p{Cs}.*"));
        }
    }

    @Test
    void aWaitNamesWhatItsEventIsRenamedTo() {
        assertThat(account(
                                "channel a, c, d\nQ = c -> STOP\nR = a -> STOP\nassert Q [[c <- d]] [| {d} |] R :[deadlock free]")
                        .blame()
                        .orElseThrow()
                        .sentences()
                        .get(0))
                .contains("Q offers c (renamed to d), but R never does it");
    }

    @Test
    void aRunThatOnlyGoesFurtherPartsWhereTheOfferIsTakenBack() {
        assertThat(account("channel a\nassert a -> STOP [] (SKIP ||| SKIP) :[deterministic]")
                        .blame()
                        .orElseThrow()
                        .sentences()
                        .get(0))
                .startsWith("The runs part at step 3");
    }
}
