package org.lockstep.gui.pane;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;

/** What a view is of, for beside its title. */
record Subtitle(View view, Question question, Answers answers) {

    String of(Figure figure) {
        String notice = figure.notice();
        Stream<String> parts = view.showsSystem()
                ? Stream.of(question.posed().name(view), notice)
                : Stream.of(minimisationNotice(), notice.isEmpty() && view == View.NORMAL_FORM ? contents() : notice);
        return parts.filter(part -> !part.isEmpty()).collect(joining(" · "));
    }

    private String minimisationNotice() {
        return answers.exploration()
                .filter(workings -> !workings.specification().isIdentity()
                        || (view == View.PRODUCT && !workings.implementation().isIdentity()))
                .map(workings -> "minimised")
                .orElse("");
    }

    private String contents() {
        return question.claim().model().seesRefusals() && !question.concealed().get()
                ? "sets, with " + (question.claim().model().seesRevivals() ? "" : "minimal ") + "acceptances"
                : "sets of states";
    }
}
