package org.lockstep.gui.script;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.lockstep.cspm.syntax.Lexer;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.cspm.syntax.Token;

/** The style classes of a script's text. */
final class Colouring {
    private static final Set<String> PUNCTUATION = Set.of("(", ")", "{", "}", "<", ">", ",", ".", "=");

    private Colouring() {}

    /** What lies between two tokens is a comment, or blank. */
    static StyleSpans<Collection<String>> of(SourceText source, List<Span> mistakes) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int done = 0;
        for (Token token : Lexer.tokensSoFar(source)) {
            Span span = token.span();
            boolean wrong =
                    mistakes.stream().anyMatch(mistake -> mistake.from() < span.to() && span.from() < mistake.to());
            spans.add(List.of("comment"), span.from() - done);
            spans.add(List.of(wrong ? "mistake" : style(token)), span.to() - span.from());
            done = span.to();
        }
        return spans.add(List.of(), source.text().length() - done).create();
    }

    private static String style(Token token) {
        return switch (token.kind()) {
            case KEYWORD -> "keyword";
            case NUMBER, CHARACTER, STRING -> "literal";
            case SIGN -> PUNCTUATION.contains(token.text()) ? "plain" : "operator";
            case NAME, END -> "plain";
        };
    }
}
