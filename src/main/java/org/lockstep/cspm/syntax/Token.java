package org.lockstep.cspm.syntax;

/** One word, number or sign of a script. */
public record Token(Kind kind, String text, Span span) {
    /** The sorts of token. The text of a character or a string is its value, without quotes or escapes. */
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        CHARACTER,
        STRING,
        SIGN,
        /** Its text says what is wrong. */
        MISTAKE,
        END
    }

    public boolean is(String sign) {
        return (kind == Kind.SIGN || kind == Kind.KEYWORD) && text.equals(sign);
    }
}
