package org.lockstep.cspm.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.lockstep.base.FilePaths;

/** Parses the declarations of one file of a script. After a mistake it goes on with the next declaration. */
public final class ScriptParser {
    private static final int DEEPEST_INCLUDE = 50;

    private final Includes includes;
    private final Tokens tokens;
    private final ExpressionParser parser;
    private final DefinitionParser definitions;
    private final Findings findings;
    private final int depth;

    /**
     * Where declarations go.
     *
     * @param included the files that the script or the module has included, which are not read again
     */
    private record Place(Section section, Optional<Timing> timing, boolean inModule, Set<Path> included) {}

    private ScriptParser(SourceText source, Includes includes, Readings readings, int depth) {
        this.includes = includes;
        this.depth = depth;
        tokens = new Tokens(source, readings);
        parser = new ExpressionParser(tokens);
        definitions = new DefinitionParser(tokens, parser);
        findings = readings.findings;
    }

    /** Where the reading depends on what is defined, what {@code resolve} finds decides. */
    public static <T> Parsed<T> parse(SourceText source, Includes includes, BiFunction<Section, Findings, T> resolve) {
        return Readings.settle(readings -> {
            Section section = new Section();
            new ScriptParser(source, includes, readings, 0)
                    .file(new Place(section, Optional.empty(), false, itself(source)));
            return resolve.apply(section, readings.findings);
        });
    }

    /** The same for a text that is one expression. It throws a mistake in its syntax. */
    public static <T> Parsed<T> expression(SourceText source, BiFunction<Expr, Findings, T> resolve) {
        return Readings.settle(readings -> {
            Tokens tokens = new Tokens(source, readings);
            Expr expr = new ExpressionParser(tokens).expression();
            if (!tokens.isAtEnd()) {
                throw tokens.unexpected("the end of the expression");
            }
            return resolve.apply(expr, readings.findings);
        });
    }

    private void file(Place place) {
        while (!tokens.isAtEnd()) {
            recovering(place);
        }
    }

    /** The declarations before one of some signs. */
    private void upTo(Place place, String... closers) {
        while (!tokens.isAtEnd() && Stream.of(closers).noneMatch(tokens::isAt)) {
            recovering(place);
        }
    }

    private void recovering(Place place) {
        int start = tokens.beginDeclaration();
        boolean continues = !tokens.startsLine(0);
        try {
            tokens.nested(() -> declaration(place));
        } catch (ScriptError mistake) {
            findings.mistake(mistake);
            Section section = place.section();
            section.broken.addAll(new Recovery(tokens).skip(start, mistake.span()));
            if (continues && !section.definitions.isEmpty()) {
                // What stood before on the line was taken for a whole definition, and is only the start of one.
                Definition cut = section.definitions.remove(section.definitions.size() - 1);
                section.definitions.add(new Definition(
                        cut.head(),
                        cut.parameters(),
                        new Expr.Mistake(cut.body().span(), mistake.reason())));
            }
        }
    }

    private Place declaration(Place place) {
        Section section = place.section();
        Token first = tokens.peek();
        switch (first.kind() == Token.Kind.KEYWORD ? first.text() : "") {
            case "include" -> include(place);
            case "channel" -> channels(section);
            case "datatype", "subtype" -> type(section);
            case "nametype" -> nametype(section);
            case "assert" -> assertion(place);
            case "module" -> module(place);
            case "instance" -> instance(section);
            case "Timed" -> {
                upTo(
                        new Place(
                                section,
                                Optional.of(definitions.openTimed(section)),
                                place.inModule(),
                                place.included()),
                        "}");
                if (!tokens.skip("}")) {
                    findings.mistake(first.span(), "this Timed section has no }");
                }
            }
            default -> {
                if (isAtPrint()) {
                    print(place);
                } else {
                    definitions.add(section, place.timing());
                }
            }
        }
        return place;
    }

    private void channels(Section section) {
        tokens.take();
        List<Expr.Name> names = tokens.list(tokens::name);
        List<Expr> fields = fieldsAfter(":");
        names.forEach(name -> section.tags.add(new Section.Tag(name, fields, Section.Role.CHANNEL)));
    }

    private List<Expr> fieldsAfter(String sign) {
        return tokens.skip(sign) ? Sign.DOT.chain(parser.expression(Level.DOT)) : List.of();
    }

    private void type(Section section) {
        boolean isSubtype = tokens.take().is("subtype");
        Expr.Name name = tokens.name();
        tokens.expect("=");
        List<Section.Tag> alternatives = new ArrayList<>();
        do {
            alternatives.add(new Section.Tag(tokens.qualifiedName(), fieldsAfter("."), Section.Role.CONSTRUCTOR));
        } while (tokens.skip("|"));
        section.tags.addAll(isSubtype ? List.of() : alternatives);
        section.types.add(new Section.Type(name, isSubtype, alternatives));
    }

    private void nametype(Section section) {
        tokens.take();
        Expr.Name name = tokens.name();
        tokens.expect("=");
        Expr type = parser.expression();
        section.definitions.add(Definition.of(name, Expr.Apply.builtIn(type.span(), Prelude.AS_TYPE, type)));
    }

    private void assertion(Place place) {
        Span word = tokens.take().span();
        Assert assertion = new AssertParser(tokens, parser, place.timing()).parse();
        if (place.inModule()) {
            findings.object(word, "an assertion cannot stand in a module; move it after endmodule");
        }
        place.section().assertions.add(assertion);
    }

    private void module(Place outer) {
        Span word = tokens.take().span();
        Expr.Name name = tokens.name();
        Section.Module module = new Section.Module(name, Patterns.check(arguments()), new Section(), new Section());
        outer.section().modules.add(module);
        Set<Path> included = new HashSet<>();
        upTo(new Place(module.hidden(), outer.timing(), true, included), "exports", "endmodule");
        if (tokens.skip("exports")) {
            upTo(new Place(module.exported(), outer.timing(), true, included), "endmodule");
        }
        if (!tokens.skip("endmodule")) {
            findings.mistake(word, "this module has no endmodule");
        }
    }

    private void instance(Section section) {
        tokens.take();
        Expr.Name name = tokens.name();
        tokens.expect("=");
        section.instances.add(new Section.Instance(name, tokens.qualifiedName(), arguments()));
    }

    private List<Expr> arguments() {
        if (tokens.startsLine(0) || !tokens.skip("(")) {
            return List.of();
        }
        if (tokens.isAt(")")) {
            findings.object(tokens.take().span(), "a module without parameters has no brackets");
            return List.of();
        }
        List<Expr> arguments = tokens.list(parser::expression);
        tokens.expect(")");
        return arguments;
    }

    /** The word is a name like any other, unless it starts a declaration and something other than a definition follows. */
    private boolean isAtPrint() {
        return tokens.peek().kind() == Token.Kind.NAME
                && tokens.peek().text().equals("print")
                && !tokens.isAtDefinition()
                && !new SignatureParser(tokens).isAtSignature();
    }

    /** A mistake in what is printed waits until it is, and costs only the rest of its line. */
    private void print(Place place) {
        Span word = tokens.take().span();
        if (place.inModule() || place.timing().isPresent()) {
            findings.object(word, "print cannot stand in a module or a Timed section; move it out");
        }
        int start = tokens.position();
        Expr expr;
        try {
            expr = parser.expression();
            if (!tokens.isAtEnd()
                    && !tokens.startsLine(0)
                    && tokens.peek().kind() != Token.Kind.KEYWORD
                    && !tokens.isAt("}")
                    && !tokens.isAtDefinition()) {
                throw tokens.unexpected("the end of the line");
            }
        } catch (ScriptError mistake) {
            tokens.goBackTo(start);
            while (!tokens.isAtEnd() && !tokens.startsLine(0)) {
                tokens.take();
            }
            expr = new Expr.Mistake(mistake.span(), mistake.reason());
        }
        place.section().prints.add(new Section.Print(tokens.position() == start ? word : tokens.since(start), expr));
    }

    private void include(Place place) {
        tokens.take();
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
            Path file = FilePaths.tidy(name.span().source().folder().resolve(path));
            if (!Files.exists(file)) {
                tokens.readings.findings.hint(name.span(), new Hint.File(file));
            }
            if (place.included().add(FilePaths.real(file))) {
                new ScriptParser(includes.read(file), includes, tokens.readings, depth + 1).file(place);
            }
        } catch (IOException | InvalidPathException unreadable) {
            place.section().broken.add(Section.ANYTHING);
            throw name.span().error("cannot include " + unreadable.getMessage());
        }
    }

    /** A file that the script includes may include the script. */
    private static Set<Path> itself(SourceText source) {
        Set<Path> files = new HashSet<>();
        try {
            files.add(FilePaths.real(Path.of(source.name())));
        } catch (InvalidPathException noFile) {
            // Then nothing can include it.
        }
        return files;
    }
}
