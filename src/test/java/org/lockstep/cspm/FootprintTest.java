package org.lockstep.cspm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemLoader;

/** A verdict is kept across an edit if its processes have the same footprints. So those must miss nothing. */
class FootprintTest {
    private static final String SCRIPT = """
N = 2
M = 1
nametype Small = { 0 .. N }
datatype T = A | B | C . { 0 .. M }
subtype S = A | B
channel a , b , tock
channel c : Small
channel d : T
f ( 0 ) = 1
f ( n ) = M
g ( A ) = 0
g ( _ ) = 1
( U , V ) = ( 1 , 2 )
module K
  X = a -> X
exports
  Y = b -> X
endmodule
module L ( k )
exports
  Z = c . k -> STOP
endmodule
instance I = L ( 1 )
et ( _ ) = 1
Timed ( et ) {
  W = a -> WAIT ( M ) ; b -> STOP
}
P1 = a -> P1
P2 = c ? x -> c ! f ( x ) -> P2
P3 = d ? t -> c . g ( t ) -> STOP
P4 = [] t : S @ d . t -> P1
P5 = RUN ( Events )
P6 = let N = 0 within c . N -> c . U -> STOP
P7 = K::Y [] I::Z
P8 = W
P9 = P2 \\ {| c |}
P10 = P3 [[ d . A <- b ]]
P11 = [] v : T @ a -> c . ( card ( Small ) - 1 ) -> STOP
P12 = CHAOS ( diff ( Events , {| c |} ) )
P13 = d ? A -> STOP
""";

    private static final List<List<String>> ALIKE = Stream.of(
                    "0 1 2 N M U V",
                    "a b tock",
                    "A B",
                    "c d",
                    "STOP SKIP P1 P2 X",
                    "T S Small",
                    "[] |~| |||",
                    "? $ !",
                    "f g et",
                    "x t n k v")
            .map(words -> List.of(words.split(" ")))
            .toList();

    private static final List<String> DECLARATIONS = List.of(
            "channel e",
            "channel x",
            "datatype D = t | n",
            "card ( _ ) = 0",
            "RUN ( _ ) = STOP",
            "Events = { a }",
            "v = 1",
            "WAIT ( _ ) = SKIP");

    /** Its transitions, or that it has an error. */
    private static String behaviour(Program program, String process) {
        try {
            Lts lts = SystemLoader.compile(program, process, new Monitor().limitStates(2000));
            return IntStream.range(0, lts.stateCount())
                    .mapToObj(state -> IntStream.range(lts.begin(state), lts.end(state))
                            .mapToObj(t -> lts.actionLabel(t) + ">" + lts.target(t))
                            .sorted()
                            .toList())
                    .toList()
                    .toString();
        } catch (ScriptError | GaveUp | FileProblem error) {
            return "error";
        }
    }

    private static List<String> edits() {
        List<String> edits =
                new ArrayList<>(DECLARATIONS.stream().map(line -> SCRIPT + line).toList());
        Random random = new Random(1);
        Pattern.compile("\\S+")
                .matcher(SCRIPT)
                .results()
                .forEach(word -> ALIKE.stream()
                        .filter(alike -> alike.contains(word.group()))
                        .forEach(alike -> random.ints(2, 0, alike.size())
                                .mapToObj(alike::get)
                                .filter(other -> !other.equals(word.group()))
                                .distinct()
                                .forEach(other -> edits.add(
                                        SCRIPT.substring(0, word.start()) + other + SCRIPT.substring(word.end())))));
        return edits;
    }

    @Test
    void processesWithEqualFootprintsBehaveAlike() {
        Program before = Csp.parse(SCRIPT);
        Map<String, String> known = IntStream.rangeClosed(1, 13)
                .mapToObj(i -> "P" + i)
                .collect(Collectors.toMap(name -> name, name -> behaviour(before, name)));
        assertThat(known).doesNotContainValue("error");
        int kept = 0;
        int changed = 0;
        for (String text : edits()) {
            Optional<Program> after = new ScriptText(Path.of("t.csp"), text)
                    .analyse(Systems.NONE, file -> {})
                    .program();
            for (String process : after.isPresent() ? known.keySet() : Set.<String>of()) {
                if (after.get().footprint(process).equals(before.footprint(process))) {
                    assertThat(behaviour(after.get(), process))
                            .as("%s after %s", process, Edit.between(SCRIPT, text))
                            .isEqualTo(known.get(process));
                    kept++;
                } else {
                    changed++;
                }
            }
        }
        assertThat(changed).isGreaterThan(100);
        assertThat(kept).isGreaterThan(3 * changed);
    }

    @Test
    void commentsLayoutAndOtherDefinitionsAreNoPartOfAFootprint() {
        Program after = Csp.parse(
                "-- A remark.\nNEW = b -> NEW\n" + SCRIPT.replace("P2 = c ? x ->", "P2 =\n  c?x {- any -} ->"));
        assertThat(after.footprint("P9")).isEqualTo(Csp.parse(SCRIPT).footprint("P9"));
    }
}
