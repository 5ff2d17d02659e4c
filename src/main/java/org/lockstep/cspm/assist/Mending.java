package org.lockstep.cspm.assist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Hint;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.cspm.syntax.Token;
import org.lockstep.cspm.syntax.Typography;

/** Turns what was found in a script into problems, and its hints into edits. */
public final class Mending {
    private static final int LONGEST_QUOTE = 24;

    /** The first so many problems get mends. Finding one may take a look through the whole file. */
    private static final int MOST_MENDED = 300;

    private final Script script;
    private final Findings findings;
    private final Symbols symbols;
    private final Map<SourceText, Lexed> files = new HashMap<>();
    private int told;

    public Mending(Script script, Findings findings, Symbols symbols) {
        this.symbols = symbols;
        this.script = script;
        this.findings = findings;
    }

    public Problem problem(Problem.Severity severity, Span span, String text) {
        return new Problem(
                severity,
                span,
                text,
                told++ >= MOST_MENDED
                        ? List.of()
                        : Stream.concat(
                                        retyping(span).stream(),
                                        findings.hints(span).stream().map(hint -> mend(hint, span.source())))
                                .toList());
    }

    private Problem.Mend mend(Hint hint, SourceText source) {
        if (hint instanceof Hint.Instead instead) {
            return new Problem.Mend(title(instead), List.of(edit(instead)));
        } else if (hint instanceof Hint.Channel channel) {
            String declaration = "channel " + channel.name()
                    + (channel.fields().isEmpty()
                            ? ""
                            : " : " + channel.fields().stream().map(this::type).collect(Collectors.joining(".")));
            return new Problem.Mend("Declare " + declaration, List.of(declaring(channel, declaration, source)));
        }
        if (hint instanceof Hint.File file) {
            return new Problem.Mend("Create " + file.path().getFileName(), List.of(), Optional.of(file.path()));
        }
        String declaration = ((Hint.Missing) hint).declaration();
        return new Problem.Mend("Add " + declaration, List.of(atTop(declaration, source)));
    }

    /** That of a field's value if it is a datatype, and else some numbers to start from. */
    private String type(Span field) {
        Optional<String> known = symbols.at(field.source().name(), field.from())
                .filter(symbol -> symbol.name().equals(field.written()))
                .flatMap(Symbol::type)
                .map(type -> type.replaceFirst(".*:: ", ""));
        return known.filter(type -> type.equals("Bool") || script.types().containsKey(type))
                .orElse(field.written().matches("[1-9]\\d{0,3}") ? "{0.." + field.written() + "}" : "{0..1}");
    }

    /** A text that has been pasted has many such signs, so all are retyped at once. */
    private Optional<Problem.Mend> retyping(Span span) {
        return Typography.retyped(span).map(own -> {
            List<Edit> all = tokens(span.source()).stream()
                    .filter(token -> token.kind() == Token.Kind.MISTAKE)
                    .flatMap(token -> Typography.retyped(token.span()).stream())
                    .map(Mending::edit)
                    .toList();
            return new Problem.Mend(
                    all.size() == 1 ? title(own) : "Retype all " + Words.count(all.size(), "sign"), all);
        });
    }

    /** A plain event joins the last of its kind, and any other channel gets a line under the last. */
    private Edit declaring(Hint.Channel channel, String declaration, SourceText source) {
        List<Section.Tag> others = script.tags().values().stream()
                .filter(tag -> tag.role() == Section.Role.CHANNEL
                        && tag.name().span().source().equals(source)
                        && !tag.name().name().contains("::"))
                .toList();
        Optional<Integer> plain = others.stream()
                .filter(tag -> channel.fields().isEmpty() && tag.fields().isEmpty())
                .map(tag -> tag.name().span().to())
                .max(Integer::compare);
        Optional<Integer> line = others.stream()
                .map(tag -> tag.fields().isEmpty()
                        ? tag.name().span()
                        : tag.fields().get(tag.fields().size() - 1).span())
                .map(last -> Lines.end(source.text(), last.to()))
                .max(Integer::compare);
        return plain.map(end -> new Edit(end, end, ", " + channel.name()))
                .or(() -> line.map(end -> new Edit(end, end, "\n" + declaration)))
                .orElseGet(() -> atTop(declaration, source));
    }

    private Edit atTop(String declaration, SourceText source) {
        int first = tokens(source).get(0).span().from();
        int start = first == Lines.start(source.text(), first) ? Lines.aboveComments(source.text(), first) : first;
        return new Edit(start, start, declaration + "\n");
    }

    private List<Token> tokens(SourceText source) {
        return files.computeIfAbsent(source, unused -> new Lexed(source.text()))
                .within(0, source.text().length());
    }

    private static String title(Hint.Instead instead) {
        return instead.text().isEmpty()
                ? "Delete it"
                : "Write " + Words.shorten(instead.text().replaceAll("\\s+", " "), LONGEST_QUOTE);
    }

    private static Edit edit(Hint.Instead instead) {
        return new Edit(instead.span().from(), instead.span().to(), instead.text());
    }
}
