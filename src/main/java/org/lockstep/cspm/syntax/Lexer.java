package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Cuts a text into tokens. */
public final class Lexer {
    public static final Set<String> KEYWORDS = Set.of(
            ("and assert channel datatype else endmodule exports external false if include instance let module nametype not "
                            + "or subtype then Timed transparent true within")
                    .split(" "));

    /** Starts a comment that says which action a channel stands for. */
    public static final String LABEL = "-- lockstep label ";

    /** Longer signs come before those that they start with. */
    private static final List<String> SIGNS = List.of(
            ("[FD= [RD= [VD= [T= [F= [R= [V= ||| |~| <-> -> <- <= >= == != => .. :: :[ @@ [] [> [| [[ [+ +] |] |> |} |= |\\ || {| "
                            + "/\\ /+ +\\ ( ) { } [ ] < > , . : ; = ? ! $ & | \\ @ + - * / % ^ # _")
                    .split(" "));

    private static final Map<Character, List<String>> SIGNS_BY_START =
            SIGNS.stream().collect(Collectors.groupingBy(sign -> sign.charAt(0)));

    private final SourceText source;
    private final String text;
    private final Blanks blanks;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(SourceText source, Blanks.Doubts doubts) {
        this.source = source;
        text = source.text();
        blanks = new Blanks(text, doubts);
    }

    /** What is no token becomes one of the kind {@link Token.Kind#MISTAKE}, for the parser to report when it gets there. */
    static List<Token> tokens(SourceText source, Findings findings) {
        Lexer lexer =
                new Lexer(source, (offset, warning) -> findings.changed(new Span(source, offset, offset + 1), warning));
        lexer.scan();
        for (Token token : lexer.tokens) {
            if (token.is("{") && lexer.text.startsWith("-", token.span().to())) {
                findings.object(token.span(), "FDR takes {- for the start of a comment; put a space after the {");
                findings.hint(token.span(), new Hint.Instead(token.span(), "{ "));
            }
        }
        return lexer.tokens;
    }

    /** For colouring a text that is being typed. */
    public static List<Token> tokens(SourceText source) {
        return tokens(source, new Findings());
    }

    public static boolean isBlank(String text) {
        return new Blanks(text, Blanks.Doubts.IGNORED).after(0) == text.length();
    }

    private void scan() {
        for (at = blanks.after(0); at >= 0 && at < text.length(); at = blanks.after(at)) {
            char first = text.charAt(at);
            if (first == '"' || first == '\'') {
                quoted(first);
            } else if (Character.isLetter(first) || (first == '_' && isNamePart(at + 1))) {
                word();
            } else if (isDigit(at)) {
                int start = at;
                while (isDigit(at)) {
                    at++;
                }
                add(Token.Kind.NUMBER, text.substring(start, at), start);
            } else {
                sign();
            }
        }
        if (at < 0) {
            mistake(
                    ~at,
                    ~at + 2,
                    "this comment is never closed with -}; for a set that starts with a minus, put a space after {");
            at = text.length();
        }
        add(Token.Kind.END, "", at);
    }

    private void word() {
        int start = at;
        while (isNamePart(at)) {
            at++;
        }
        String word = text.substring(start, at);
        add(KEYWORDS.contains(word) ? Token.Kind.KEYWORD : Token.Kind.NAME, word, start);
    }

    private void sign() {
        if (text.startsWith("\\\\", at)) {
            at += 2;
            mistake(at - 2, at, "hiding has one backslash; write \\");
            return;
        }
        for (String sign : SIGNS_BY_START.getOrDefault(text.charAt(at), List.of())) {
            // In <a>==s and [T==x, the = belongs to what follows.
            if (text.startsWith(sign, at) && !(sign.endsWith("=") && text.startsWith("=", at + sign.length()))) {
                at += sign.length();
                add(Token.Kind.SIGN, sign, at - sign.length());
                return;
            }
        }
        int character = text.codePointAt(at);
        at += Character.charCount(character);
        mistake(
                at - Character.charCount(character),
                at,
                Character.isISOControl(character)
                        ? "a script is plain text, but this is a control character, " + Typography.named(character)
                        : "the character " + Typography.named(character)
                                + " means nothing in CSPM, whose signs are all ASCII"
                                + Typography.advice(new Span(source, at - Character.charCount(character), at)));
    }

    private void quoted(char quote) {
        int start = at++;
        StringBuilder value = new StringBuilder();
        for (; at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n'; at++) {
            int escape =
                    text.charAt(at) == '\\' && at + 1 < text.length() ? "\\\"'ntr".indexOf(text.charAt(at + 1)) : -1;
            value.append(escape < 0 ? text.charAt(at) : "\\\"'\n\t\r".charAt(escape));
            at += escape < 0 ? 0 : 1;
        }
        if (at == text.length()
                || text.charAt(at) != quote
                || (quote == '\'' && value.codePointCount(0, value.length()) != 1)) {
            mistake(
                    start,
                    start + 1,
                    quote == '"' ? "this string is not closed on its line" : "a character is written as 'x'");
            at += at < text.length() ? 1 : 0;
            return;
        }
        at++;
        add(quote == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER, value.toString(), start);
    }

    private boolean isNamePart(int index) {
        return index < text.length()
                && (Character.isLetterOrDigit(text.charAt(index))
                        || text.charAt(index) == '_'
                        || text.charAt(index) == '\'');
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private void add(Token.Kind kind, String value, int start) {
        tokens.add(new Token(kind, value, new Span(source, start, at)));
    }

    private void mistake(int from, int to, String reason) {
        tokens.add(new Token(Token.Kind.MISTAKE, reason, new Span(source, from, to)));
    }
}
