package org.lockstep.cspm.syntax;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lockstep.base.Words;

/** Parses the declarations of a script, and of the files that it includes. */
public final class ScriptParser {
    private static final int DEEPEST_INCLUDE = 50;

    private final Includes includes;
    private final Readings readings;
    private final Set<Path> included = new HashSet<>();
    private final Map<String, Script.Tag> tags = new LinkedHashMap<>();
    private final Map<String, List<Script.Tag>> types = new LinkedHashMap<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Assert> assertions = new ArrayList<>();
    private final List<Expr> printed = new ArrayList<>();
    private final Set<String> compressions = new HashSet<>();

    /** Reads the files that a script includes. */
    @FunctionalInterface
    public interface Includes {
        SourceText read(Path file) throws IOException;
    }

    private ScriptParser(Includes includes, Readings readings) {
        this.includes = includes;
        this.readings = readings;
    }

    /** Where the reading depends on what is defined, {@code checkNames} is asked, and throws the first mistake. */
    public static Parsed<Script> parse(SourceText source, Includes includes, Consumer<Script> checkNames) {
        return Readings.settle(readings -> script(source, new ScriptParser(includes, readings)), checkNames);
    }

    /** The same for a text that is one expression. */
    public static Parsed<Expr> expression(SourceText source, Consumer<Expr> checkNames) {
        return Readings.settle(readings -> expression(new Tokens(source, readings)), checkNames);
    }

    private static Script script(SourceText source, ScriptParser parser) {
        parser.file(source, 0);
        for (List<Script.Tag> alternatives : parser.types.values()) {
            for (Script.Tag tag : alternatives) {
                if (!parser.tags.containsKey(tag.name().name())) {
                    throw tag.name().span().error(tag.name().name() + " is not a constructor of any datatype");
                }
            }
        }
        Script written = new Script(
                parser.tags, parser.types, Definition.byName(parser.definitions), parser.assertions, parser.printed);
        List<Assert> assertions = parser.assertions.stream()
                .map(each -> HasTrace.expanded(each, written))
                .toList();
        return new Script(written.tags(), written.types(), written.definitions(), assertions, written.printed());
    }

    private static Expr expression(Tokens tokens) {

        Expr expr = new ExpressionParser(tokens).expression();
        if (!tokens.isAtEnd()) {
            throw tokens.unexpected("the end of the expression");
        }
        return expr;
    }

    /** One declaration of the kinds that may also stand in a {@code let}. */
    static List<Definition> definitions(Tokens tokens, ExpressionParser parser) {
        if (tokens.skip("transparent") || tokens.skip("external")) {
            return tokens.list(tokens::name).stream()
                    .map(ScriptParser::compression)
                    .toList();
        }
        if (Annotations.skipSignature(tokens)) {
            return List.of();
        }
        if (tokens.peek().kind() != Token.Kind.NAME
                && Stream.of("(", "{", "<", "_").noneMatch(tokens::isAt)) {
            throw tokens.unexpected("a definition");
        }
        Expr head = parser.expression();
        if (!tokens.skip("=")) {
            throw head.span()
                    .error("expected = after " + Words.shorten(head.span().text(), 40) + ", or an operator before it");
        }
        return List.of(Definition.of(head, parser.expression()));
    }

    private static Definition compression(Expr.Name name) {
        Span span = name.span();
        return Definition.of(
                name,
                Transparent.exists(name.name())
                        ? new Expr.Name(span.through(span), Transparent.builtIn(name.name()))
                        : new Expr.Unsupported(span.through(span), name.name()));
    }

    private void file(SourceText source, int depth) {
        Tokens tokens = new Tokens(source, readings);
        ExpressionParser parser = new ExpressionParser(tokens);
        while (!tokens.isAtEnd()) {
            if (tokens.skip("include")) {
                include(tokens, depth);
            } else {
                declaration(tokens, parser);
            }
        }
    }

    private void declaration(Tokens tokens, ExpressionParser parser) {
        if (tokens.skip("channel")) {
            List<Expr.Name> names = tokens.list(tokens::name);
            List<Expr> fields = tokens.skip(":") ? Sign.DOT.chain(parser.expression(Level.DOT)) : List.of();
            names.forEach(name -> declare(new Script.Tag(name, fields, Script.Role.CHANNEL)));
        } else if (tokens.isAt("datatype") || tokens.isAt("subtype")) {
            type(tokens, parser);
        } else if (tokens.skip("nametype")) {
            Expr.Name name = tokens.name();
            tokens.expect("=");
            Expr type = parser.expression();
            definitions.add(Definition.of(
                    name,
                    new Expr.Apply(
                            name.span().through(type.span()),
                            new Expr.Name(name.span(), Script.AS_TYPE),
                            List.of(type))));
        } else if (tokens.skip("assert")) {
            assertions.add(new AssertParser(tokens, parser).parse());
        } else if (tokens.skip("print")) {
            printed.add(parser.expression());
        } else if (tokens.isAt("module") || tokens.isAt("instance") || tokens.isAt("Timed")) {
            section(tokens, parser);
        } else if (tokens.isAt("transparent") || tokens.isAt("external")) {
            definitions(tokens, parser).stream()
                    .filter(each -> compressions.add(each.head().span().text()))
                    .forEach(definitions::add);
        } else {
            definitions.addAll(definitions(tokens, parser));
        }
    }

    private void type(Tokens tokens, ExpressionParser parser) {
        boolean declares = tokens.take().is("datatype");
        Expr.Name name = tokens.name();
        tokens.expect("=");
        List<Script.Tag> alternatives = new ArrayList<>();
        do {
            Expr.Name tag = tokens.name();
            alternatives.add(new Script.Tag(
                    tag,
                    tokens.skip(".") ? Sign.DOT.chain(parser.expression(Level.DOT)) : List.of(),
                    Script.Role.CONSTRUCTOR));
        } while (tokens.skip("|"));
        if (declares) {
            alternatives.forEach(this::declare);
        }
        if (types.put(name.name(), alternatives) != null || tags.containsKey(name.name())) {
            throw name.span().error(name.name() + " is declared twice");
        }
    }

    private void declare(Script.Tag tag) {
        if (tags.put(tag.name().name(), tag) != null
                || types.containsKey(tag.name().name())) {
            throw tag.name().span().error(tag.name().name() + " is declared twice");
        }
    }

    /** A module or a timed section is read only so that the rest of the script can be used. */
    private void section(Tokens tokens, ExpressionParser parser) {
        Token opener = tokens.take();
        ScriptParser inner = new ScriptParser(includes, readings);
        if (!tokens.isAt("{")) {
            parser.expression();
        }
        if (opener.is("instance")) {
            tokens.expect("=");
            parser.expression();
            return;
        }
        String what = opener.is("module") ? "a module" : "a Timed section";
        if (opener.is("Timed")) {
            tokens.expect("{");
        }
        while (!tokens.skip(opener.is("module") ? "endmodule" : "}")) {
            if (tokens.skip("include")) {
                tokens.take();
            } else if (!tokens.skip("exports")) {
                tokens.nested(() -> {
                    inner.declaration(tokens, parser);
                    return inner;
                });
            }
        }
        Expr unsupported = new Expr.Unsupported(opener.span(), what);
        inner.assertions.forEach(each -> assertions.add(new Assert(
                each.span(), false, Assert.Kind.TRUTH, each.model(), List.of(new Assert.Operand(unsupported)))));
        if (opener.is("Timed")) {
            inner.tags.values().forEach(this::declare);
            types.putAll(inner.types);
            Definition.byName(inner.definitions)
                    .keySet()
                    .forEach(name -> definitions.add(Definition.of(new Expr.Name(opener.span(), name), unsupported)));
        }
    }

    /** A file that has been included once is not read again. */
    private void include(Tokens tokens, int depth) {
        if (tokens.peek().kind() != Token.Kind.STRING) {
            throw tokens.unexpected("a file's name in quotes");
        }
        Token name = tokens.take();
        if (depth == DEEPEST_INCLUDE) {
            throw name.span().error("files include each other more than " + DEEPEST_INCLUDE + " deep");
        }
        try {
            // A script from Windows has backslashes between folders, doubled or not. They are no escapes here.
            String written = name.span().text();
            String path = written.substring(1, written.length() - 1).replaceAll("\\\\+", "/");
            Path file = name.span().source().folder().resolve(path).normalize();
            if (included.add(file.toAbsolutePath())) {
                file(includes.read(file), depth + 1);
            }
        } catch (IOException | InvalidPathException unreadable) {
            throw name.span().error("cannot include " + unreadable.getMessage());
        }
    }
}
