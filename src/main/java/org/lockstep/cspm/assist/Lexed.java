package org.lockstep.cspm.assist;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Lexer;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Token;

/** The tokens of a text, found by their offsets. */
public final class Lexed {
    private static final Map<String, String> OPENERS = Map.of(
            ")", "(", "}", "{", "|}", "{|", "|]", "[|", "+]", "[+", "]", "[", "within", "let", "endmodule", "module");

    private final String text;
    private final List<Token> tokens;

    /** By index, the bracket that goes with one. */
    private final Map<Integer, Integer> partners = new HashMap<>();

    public Lexed(String text) {
        this.text = text;
        tokens = Lexer.tokens(new SourceText("", Path.of(""), text));
        Map<String, Deque<Integer>> open = new HashMap<>();
        OPENERS.values().forEach(opener -> open.put(opener, new ArrayDeque<>()));
        for (int i = 0; i < tokens.size(); i++) {
            pair(i, open);
        }
    }

    public String text() {
        return text;
    }

    /** Those that have a character among {@code [from, to)}. */
    public List<Token> within(int from, int to) {
        int first = firstEndingAfter(from);
        int last = first;
        while (last < tokens.size() && tokens.get(last).span().from() < to) {
            last++;
        }
        return tokens.subList(first, last);
    }

    /** The bracket beside a caret and its partner, if there are such. */
    public List<Range> brackets(int caret) {
        return within(caret - 1, caret + 1).stream()
                .map(token -> firstEndingAfter(token.span().from()))
                .filter(partners::containsKey)
                .limit(1)
                .flatMap(index -> Stream.of(index, partners.get(index)))
                .map(tokens::get)
                .map(token -> new Range(token.span().from(), token.span().to()))
                .toList();
    }

    /** Each kind of bracket is counted by itself. One {@code ]} closes {@code :[}, and two close {@code [[}. */
    private void pair(int index, Map<String, Deque<Integer>> open) {
        Token token = tokens.get(index);
        String sign = token.is(":[") || token.is("[[")
                ? "["
                : token.is("|>") ? "|]" : token.is(token.text()) ? token.text() : "";
        for (int times = token.is("[[") ? 2 : 1; times > 0 && open.containsKey(sign); times--) {
            requireNonNull(open.get(sign)).push(index);
        }
        Optional.ofNullable(OPENERS.get(sign)).map(open::get).map(Deque::poll).ifPresent(opener -> {
            partners.put(opener, index);
            partners.put(index, opener);
        });
    }

    private int firstEndingAfter(int offset) {
        int found = Collections.binarySearch(
                Words.lazyList(tokens.size() - 1, i -> tokens.get(i).span().to()), offset);
        return found >= 0 ? found + 1 : ~found;
    }
}
