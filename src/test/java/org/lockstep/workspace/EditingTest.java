package org.lockstep.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Step;

class EditingTest {
    private static final Drawing LINE = Drawing.EMPTY
            .withState("t0", new Point(0, 0))
            .withState("t1", new Point(100, 0))
            .withTransitions("t0", List.of("a", "b"), "t1");

    @Test
    void anySequenceOfEditsUndoesToItsStartAndRedoesToItsEnd() {
        for (int seed = 0; seed < 60; seed++) {
            RandomEdits edits = new RandomEdits(seed, Path.of("folder"));
            History history = new History(Workspace.EMPTY);
            List<String> versions = new ArrayList<>(List.of(WorkspaceFile.format(Workspace.EMPTY)));
            for (int step = 0; step < 60; step++) {
                Workspace before = history.current();
                history.record("edit " + versions.size(), edits.edit(before));
                if (!history.current().equals(before)) {
                    versions.add(WorkspaceFile.format(history.current()));
                }
            }
            for (int back = versions.size() - 1; back > 0; back--) {
                assertThat(history.undoName()).contains("edit " + back);
                history.undo();
                assertThat(WorkspaceFile.format(history.current())).isEqualTo(versions.get(back - 1));
            }
            assertThat(history.undoName()).isEmpty();
            versions.forEach(version -> history.redo());
            assertThat(WorkspaceFile.format(history.current())).isEqualTo(versions.get(versions.size() - 1));
        }
    }

    @Test
    void keystrokesOfOneRunAreUndoneTogetherAndANewEditEndsRedo() {
        History history = new History(Workspace.EMPTY);
        history.record("Typing", Workspace.EMPTY.withNotes("a"), "line 1");
        history.record("Typing", Workspace.EMPTY.withNotes("ab"), "line 1");
        history.undo();
        assertThat(history.current().notes()).isEmpty();
        history.record("Typing", Workspace.EMPTY.withNotes("c"), "line 1");
        assertThat(history.redoName()).isEmpty();
        assertThat(history.undoName()).contains("Typing");
    }

    @Test
    void anyDrawingSurvivesAsText() {
        for (int seed = 0; seed < 200; seed++) {
            RandomEdits edits = new RandomEdits(seed, Path.of("folder"));
            Behaviour behaviour = Stream.iterate(Drawing.EMPTY, edits::edit)
                    .skip(15)
                    .findFirst()
                    .orElseThrow()
                    .behaviour();
            Notation.Reading<Behaviour> read = Notation.read(Notation.write(behaviour));
            assertThat(read.mistakes()).isEmpty();
            assertThat(read.value().initial()).isEqualTo(behaviour.initial());
            assertThat(read.value().transitions()).isEqualTo(behaviour.transitions());
            assertThat(read.value().states()).containsExactlyInAnyOrderElementsOf(behaviour.states());
        }
        assertThat(Notation.readActions(Notation.writeActions(RandomEdits.NAMES))
                        .value())
                .isEqualTo(RandomEdits.NAMES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s0 a|s0 a|three parts",
                "s0 a s1 s2|s0 a s1 s2|one transition a line",
                "s0 f(1 s1|f(1 s1|brackets",
                "s0 \"a s1|\"a s1|quote",
                "initial s1|initial s1|only one initial"
            })
    void aMistakeInTheTextIsMarkedWhereItIs(String line, String marked, String cause) {
        String text = "initial s0\n" + line + "\ns0 b s0";
        assertThat(Notation.read(text).mistakes()).singleElement().satisfies(mistake -> {
            assertThat(mistake.line()).isEqualTo(2);
            assertThat(text.substring(mistake.from(), mistake.to())).isEqualTo(marked);
            assertThat(mistake.cause()).contains(cause);
        });
    }

    @Test
    void deletingTheInitialStateHandsTheRoleOn() {
        Drawing rest = LINE.without(Set.of("t0"), Set.of());
        assertThat(rest.behaviour()).isEqualTo(new Behaviour(Optional.of("t1"), List.of("t1"), List.of()));
        assertThat(rest.placement().positions()).containsOnlyKeys("t1");
    }

    @Test
    void aPastedCopyGetsFreshNames() {
        assertThat(LINE.with(LINE).states()).containsExactly("t0", "t1", "t2", "t3");
        assertThat(LINE.with(LINE).actions(Link.of("t2", "t3", false))).containsExactly("a", "b");
    }

    @Test
    void anArrowThatBecomesInternalKeepsItsBend() {
        Bend bend = new Bend(List.of(new Point(0.5, 30)));
        Link link = Link.of("t0", "t1", false);
        Drawing changed =
                LINE.withPlacement(LINE.placement().withBend(link, bend)).relabelled(link, List.of("τ"));
        assertThat(changed.transitions()).containsExactly(new Step("t0", "tau", "t1"));
        assertThat(changed.placement().bends()).isEqualTo(Map.of(Link.of("t0", "t1", true), bend));
    }

    @Test
    void aCommaSeparatesActionsUnlessQuotedAndABadLineCostsOnlyItself() {
        Behaviour read =
                Notation.read("s oops\ns f,g t\ns \"h,i\" t\ns j(1,2) t").value();

        assertThat(read.transitions()).extracting(Step::action).containsExactly("f", "g", "h,i", "j(1,2)");
        assertThat(Notation.read(Notation.write(read)).value().transitions()).isEqualTo(read.transitions());
    }

    @Test
    void aMendedProductFollowsItsSystemsNameAndGoesWithIt() {
        Claim claim = new Claim.Refines("A", Model.FAILURES, "AB", Hiding.parse("x"));
        Placement mended = Placement.NONE.withPositions(Map.of("n", Point.ORIGIN));
        Workspace workspace = Workspace.EMPTY
                .with("A", Drawing.EMPTY)
                .with("AB", Drawing.EMPTY)
                .withPlacement(PictureName.ofProduct(claim), mended);
        assertThat(workspace.renamed("A", "$1").renamed("AB", "C").pictures())
                .containsOnlyKeys(PictureName.ofProduct(claim.renamed(name -> name.equals("A") ? "$1" : "C")));
        assertThat(workspace.without("AB").pictures()).isEmpty();
    }
}
