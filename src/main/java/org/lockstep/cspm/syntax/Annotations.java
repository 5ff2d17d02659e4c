package org.lockstep.cspm.syntax;

import java.util.Set;

/** Passes over type annotations, which are accepted and not checked. */
final class Annotations {
    private static final Set<String> CONSTRAINTS = Set.of("Eq", "Ord", "Set", "Complete", "Inputable", "Yieldable");

    private Annotations() {}

    /** Skips {@code f, g :: TYPE} if that is next, and returns whether it was. */
    static boolean skipSignature(Tokens tokens) {
        int ahead = 0;
        while (tokens.peek(ahead).kind() == Token.Kind.NAME
                && tokens.peek(ahead + 1).is(",")) {
            ahead += 2;
        }
        if (tokens.peek(ahead).kind() != Token.Kind.NAME
                || !tokens.peek(ahead + 1).is("::")) {
            return false;
        }
        tokens.goBackTo(tokens.position() + ahead + 2);
        skipType(tokens);
        return true;
    }

    static void skipType(Tokens tokens) {
        do {
            if (CONSTRAINTS.contains(tokens.peek().text())
                    && tokens.peek(1).kind() == Token.Kind.NAME
                    && !tokens.startsLine(1)) {
                tokens.take();
            }
            skipPart(tokens);
        } while (tokens.skip("->")
                || (tokens.skip("=>") && (tokens.skip("*") || !tokens.isAtEnd()))
                || tokens.skip(".")
                || tokens.skip("::"));
    }

    private static void skipPart(Tokens tokens) {
        int open = 0;
        do {
            if (tokens.isAtEnd() || tokens.isAt("=")) {
                throw tokens.unexpected("a type");
            }
            Token token = tokens.take();
            open += token.is("(") || token.is("{") || token.is("<")
                    ? 1
                    : token.is(")") || token.is("}") || token.is(">") ? -1 : 0;
        } while (open > 0);
    }
}
