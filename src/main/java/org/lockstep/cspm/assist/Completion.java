package org.lockstep.cspm.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Lexer;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Token;

/**
 * What may be typed at a caret, the likeliest first.
 *
 * @param from where the word starts that a choice replaces
 * @param isObvious whether it is worth offering unasked: not where a new name is being made up, or a known one is complete
 */
public record Completion(int from, List<Choice> choices, boolean isObvious) {
    private static final int MOST_CHOICES = 50;

    /** How far back a declaration is looked for. */
    private static final int LONGEST_DECLARATION = 4000;

    private static final List<String> PROPERTIES =
            List.of("deadlock free]", "divergence free]", "deterministic]", "has trace]: ", "partial order reduce]");
    private static final Pattern PROPERTY = Pattern.compile(":\\[ *([a-z ]*)$");
    private static final Pattern HEAD = Pattern.compile("\\s*\\p{L}[\\p{L}\\d_']*+\\s*(\\([^=]*\\))?\\s*=(?!=)");
    private static final Pattern LET = Pattern.compile("\\blet\\b");
    private static final Pattern WORD =
            Pattern.compile("(?<![\\p{L}\\d_'])\\p{L}[\\p{L}\\d_']*+(?:::[\\p{L}\\d_']*+)*+$");

    /** A text, and what to say beside it. */
    public record Choice(String text, String detail) {}

    /** The symbols may be those of an earlier version of the text. */
    public static Completion at(String text, int caret, Symbols symbols) {
        String line = text.substring(Math.max(Lines.start(text, caret), caret - LONGEST_DECLARATION), caret);
        Matcher property = PROPERTY.matcher(line);
        if (property.find()) {
            return new Completion(
                    caret - property.group(1).length(),
                    PROPERTIES.stream()
                            .filter(each -> each.startsWith(property.group(1)))
                            .map(each -> new Choice(each, ""))
                            .toList(),
                    !line.contains("--"));
        }
        Matcher word = WORD.matcher(line);
        String typed = word.find() ? word.group() : "";
        int from = caret - typed.length();
        List<Token> before = new Lexed(text.substring(declarationStart(text, from), from))
                .within(0, from).stream()
                        .filter(token -> token.kind() != Token.Kind.END)
                        .toList();
        Optional<String> field = new Fields(symbols).next(before);
        List<String> alike = candidates(before, field, symbols)
                .filter(name -> rank(name, typed) >= 0)
                .distinct()
                .sorted(Comparator.comparingInt(name -> rank(name, typed)))
                .toList();
        // A match in the middle of a name counts only where no name starts so.
        List<Choice> choices = alike.stream()
                .filter(name -> rank(name, typed) < 2 || rank(alike.get(0), typed) == 2)
                .limit(MOST_CHOICES)
                .map(name -> new Choice(name, detail(name, symbols)))
                .toList();
        boolean begun = typed.isEmpty()
                ? field.isPresent() && !line.endsWith(" ")
                : choices.stream().anyMatch(choice -> rank(choice.text(), typed) == 0);
        boolean complete = choices.stream().anyMatch(choice -> choice.text().equals(typed));
        return new Completion(from, choices, begun && !complete && !line.contains("--") && !isNaming(before));
    }

    /** 0 if the name starts so, more if it only nearly does, and less if it is unlike. */
    private static int rank(String name, String typed) {
        int found = name.toLowerCase(Locale.ROOT).indexOf(typed.toLowerCase(Locale.ROOT));
        return name.startsWith(typed) ? 0 : found == 0 ? 1 : found > 0 && typed.length() > 1 ? 2 : -1;
    }

    /** The declaration that is being typed does not parse, so its own names are found by their looks. */
    private static Stream<String> candidates(List<Token> before, Optional<String> field, Symbols symbols) {
        List<String> near = before.stream()
                .filter(token -> token.kind() == Token.Kind.NAME)
                .map(Token::text)
                .toList();
        Stream<String> locals = near.stream()
                .filter(name -> !symbols.globals().contains(name)
                        && Prelude.access(name).isEmpty());
        Stream<String> globals = symbols.globals().stream()
                .filter(name -> !name.contains(" "))
                .map(name -> symbols.exports(name) ? name : name.replaceFirst(".*::", ""));
        if (field.isPresent()) {
            return Stream.of(
                            globals.filter(name -> symbols.typing().result(name).equals(field.get())),
                            Stream.of("true", "false")
                                    .filter(unused -> field.get().equals("Bool")),
                            locals.filter(name -> !name.equals(before.get(0).text())))
                    .flatMap(names -> names);
        }
        return Stream.of(
                        locals,
                        globals,
                        Lexer.KEYWORDS.stream().sorted(),
                        Prelude.names().stream()
                                .filter(name -> Prelude.access(name).orElseThrow() != Prelude.Access.UNWRITTEN))
                .flatMap(names -> names);
    }

    private static String detail(String name, Symbols symbols) {
        if (!symbols.globals().contains(name) && Prelude.access(name).isEmpty()) {
            return Lexer.KEYWORDS.contains(name) ? "keyword" : "";
        }
        Symbol symbol = symbols.global(name);
        return symbol.kind() == Symbol.Kind.CHANNEL
                ? symbol.signature().replaceFirst(" \\S+", "")
                : symbol.signature().substring(name.length()).strip();
    }

    /** Whether a name that follows is a new one: in a head, after a keyword that declares, or as an input. */
    private static boolean isNaming(List<Token> before) {
        if (before.isEmpty()) {
            return true;
        }
        Token first = before.get(0);
        Token last = before.get(before.size() - 1);
        boolean inHead = before.stream()
                .noneMatch(token -> token.is("=")
                        || token.is(":")
                        || token.is("::")
                        || token.is("assert")
                        || token.text().equals("print"));
        return (inHead && !first.is("transparent") && !first.is("external"))
                || last.is("?")
                || last.is("$")
                || last.is("let")
                || (first.is("datatype") && !last.is("."));
    }

    /** The nearest line above that starts with a word in its first column or, outside a {@code let}, with a definition's head. */
    private static int declarationStart(String text, int offset) {
        int start = Lines.start(text, offset);
        int head = -1;
        while (start > 0
                && offset - start < LONGEST_DECLARATION
                && (start == text.length() || !Character.isLetter(text.charAt(start)))) {
            head = head < 0 && HEAD.matcher(Lines.at(text, start)).lookingAt() ? start : head;
            start = Lines.start(text, start - 1);
        }
        return Math.max(
                head >= 0 && !LET.matcher(text.substring(start, head)).find() ? head : start,
                offset - LONGEST_DECLARATION);
    }
}
