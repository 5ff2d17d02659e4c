package org.lockstep.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.format.FileProblem;
import org.lockstep.gui.files.Example;
import org.lockstep.lts.Monitor;
import org.lockstep.teaching.Judgement;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

class LessonsTest {
    /** Near misses: another verdict, a shorter trace or set, or the solution with its last step changed. */
    private static String slip(Exercise exercise) {
        String right = exercise.brief().solution();
        return switch (exercise.kind()) {
            case PREDICT -> right.endsWith("FD") ? "It holds in: T" : right + ", F";
            case COUNTEREXAMPLE -> right.replaceFirst(": [^,;]*(, )?", ": ");
            case NORMAL_FORM -> right.replaceFirst("(, \\w+)}", "}");
            case WRITE -> right.replaceFirst("(.*) -> " + exercise.claim().implementation(), "$1 -> CHAOS(Events)");
            case REPAIR, DRAW -> right.substring(0, right.lastIndexOf('\n'));
        };
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "LESSON.*")
    void eachSolutionIsMarkedRightAndASlipAndNoAnswerWrong(Example lesson) throws FileProblem {
        Workspace sheet = lesson.workspace();
        assertThat(sheet.exercises()).hasSizeGreaterThan(1);
        assertThat(Handout.fresh(sheet, "", "", new Monitor()).exercises()).isEqualTo(sheet.exercises());
        sheet.script()
                .ifPresent(script -> assertThat(
                                script.analyse(Systems.NONE, file -> {}).problems())
                        .isEmpty());
        for (int index = 0; index < sheet.exercises().size(); index++) {
            Exercise exercise = sheet.exercises().get(index);
            Judgement right =
                    mark(Answering.answer(sheet, index, exercise.brief().solution()), index);
            assertThat(right.yes()).as("%s: %s", exercise.title(), right.why()).isTrue();
            Judgement wrong = mark(Answering.answer(sheet, index, slip(exercise)), index);
            assertThat(wrong.yes()).as("%s: %s", slip(exercise), wrong.why()).isFalse();
            assertThat(wrong.why()).doesNotContain(".csp:");
            assertThat(mark(sheet, index).yes())
                    .as("%s, untouched", exercise.title())
                    .isFalse();
        }
    }

    @Test
    void eachLessonLeadsToTheNext() {
        List<Example> course = Stream.iterate(
                        Optional.of(Example.LESSON_01),
                        Optional::isPresent,
                        lesson -> Example.lessonAfter(lesson.orElseThrow().workspace()))
                .map(Optional::orElseThrow)
                .toList();
        assertThat(course).hasSize(12).isSorted();
    }

    private static Judgement mark(Workspace workspace, int index) throws FileProblem {
        Exercise exercise = workspace.exercises().get(index);
        return new Marker(exercise, new Monitor()).mark(exercise.response(), Work.own(workspace), new Monitor());
    }
}
