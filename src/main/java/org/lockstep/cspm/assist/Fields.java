package org.lockstep.cspm.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.lockstep.cspm.syntax.Token;

/** Follows a channel or a constructor through the fields that have been typed after it. */
record Fields(Symbols symbols) {
    /** The type of the field that comes after these tokens, if one does. */
    Optional<String> next(List<Token> before) {
        Deque<Token> pieces = new ArrayDeque<>();
        for (int at = before.size() - 1; at > 0 && isSeparator(before.get(at)); at--) {
            at = opener(before, at - 1);
            pieces.push(before.get(at));
        }
        Deque<String> wanted = new ArrayDeque<>();
        for (Token piece : pieces) {
            wanted.poll();
            List<String> fields =
                    symbols.globals().contains(piece.text()) ? symbols.typing().fields(piece.text()) : List.of();
            for (int i = fields.size() - 1; i >= 0; i--) {
                wanted.push(fields.get(i));
            }
        }
        return Optional.ofNullable(wanted.peek());
    }

    private static boolean isSeparator(Token token) {
        return token.is(".") || token.is("!") || token.is("?") || token.is("$");
    }

    /** The first token of a field that ends at an index: its bracket, or the function before that. */
    private static int opener(List<Token> tokens, int last) {
        int at = last;
        for (int depth = 0; at > 0; at--) {
            depth += tokens.get(at).is(")") ? 1 : tokens.get(at).is("(") ? -1 : 0;
            if (depth <= 0) {
                break;
            }
        }
        return at < last && at > 0 && tokens.get(at - 1).kind() == Token.Kind.NAME ? at - 1 : at;
    }
}
