package org.lockstep.cspm;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lockstep.base.Both;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Evaluator;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.evaluation.TooDeep;
import org.lockstep.cspm.names.Footprint;
import org.lockstep.cspm.names.Footprints;
import org.lockstep.cspm.names.Scopes;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Includes;
import org.lockstep.cspm.syntax.Parsed;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.ScriptParser;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.cspm.types.Typing;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.onthefly.NetworkCheck;

/** A script that has been parsed, and has had its names and types checked. Immutable; each evaluation starts afresh. */
public final class Program {
    private final SourceText source;
    private final Dialect dialect;
    private final Checked checked;
    private final Script script;
    private final Systems systems;

    /** What does not depend on the systems beside the script. */
    private record Checked(
            Script script,
            Typing typing,
            List<ScriptWarning> warnings,
            List<String> processes,
            Map<String, String> labels,
            Map<String, Expr> asserted,
            Supplier<Dependence> dependence) {}

    /** An expression that is given beside the script. */
    record Given(Expr expr, String type, List<ScriptWarning> warnings) {}

    private Program(SourceText source, Dialect dialect, Checked checked, Systems systems) {
        this.source = source;
        this.dialect = dialect;
        this.checked = checked;
        this.systems = systems;
        script = checked.script();
    }

    /** Throws a {@link ScriptError} with all that is an error in the dialect. */
    public static Program parse(SourceText source, Dialect dialect, Includes includes, Systems systems) {
        return deeply(source, () -> {
            Parsed<Script> parsed = Script.read(source, includes, systems.asForeign(new Monitor()));
            return of(source, dialect, parsed, new Typing(parsed.result(), parsed.findings()), systems);
        });
    }

    static Program of(SourceText source, Dialect dialect, Parsed<Script> parsed, Typing typing, Systems systems) {
        Script script = parsed.result();
        List<ScriptWarning> warnings = parsed.findings().conclude(dialect);
        List<String> processes = script.processNames().stream()
                .filter(name -> script.exports(name)
                        && !requireNonNull(script.bindings().byName().get(name))
                                .get(0)
                                .isFunction())
                .toList();
        Map<String, String> labels = ScriptWriter.labels(source.text());
        Map<String, Expr> asserted = new HashMap<>();
        script.assertions()
                .forEach(assertion ->
                        assertion.operands().forEach(operand -> asserted.putIfAbsent(operand.name(), operand.expr())));
        Supplier<Dependence> dependence = Suppliers.memoize(() ->
                new Dependence(new Footprints(script, source.name() + dialect + new TreeMap<>(labels)), asserted));
        return new Program(
                source,
                dialect,
                new Checked(script, typing, warnings, processes, labels, asserted, dependence),
                systems);
    }

    /** The same script with more systems, for an expression that is given beside it. */
    public Program with(Systems more) {
        return more.equals(systems) ? this : new Program(source, dialect, checked, more);
    }

    /** Where the script itself names a system from outside. */
    public List<Span> uses(String system) {
        return script.scopes().foreign().stream()
                .filter(use -> use.name().equals(system) && use.span().source().equals(source))
                .map(Expr.Name::span)
                .toList();
    }

    /** Whether a name is that of a definition, a channel, a constructor or a type. */
    public boolean declares(String name) {
        return script.declares(name);
    }

    /** Whether every script has this name. */
    public static boolean isBuiltIn(String name) {
        return Prelude.access(name).equals(Optional.of(Prelude.Access.ALWAYS));
    }

    public boolean isChannel(String name) {
        return Optional.ofNullable(script.tags().get(name))
                .filter(tag -> tag.role() == Section.Role.CHANNEL)
                .isPresent();
    }

    public SourceText source() {
        return source;
    }

    public List<Assert> assertions() {
        return script.assertions();
    }

    public List<Section.Print> prints() {
        return script.prints();
    }

    public Dialect dialect() {
        return dialect;
    }

    /** The places in the script, and in what it includes, that FDR would refuse or that earlier versions read otherwise. */
    public List<ScriptWarning> warnings() {
        return checked.warnings();
    }

    /** The same for an expression that is given beside the script. Throws a {@link ScriptError}. */
    public List<ScriptWarning> warningsAbout(String expression) {
        return checked.asserted().containsKey(expression)
                ? List.of()
                : read(expression, script.scopes().extended()).warnings();
    }

    /** The type of an expression, as an annotation would have it. Throws a {@link ScriptError} if it has none. */
    String typeOf(String expression) {
        return read(expression, script.scopes().extended(), Dialect.FDR).type();
    }

    /** The names without parameters that are seen to be processes. */
    public List<String> processes() {
        return checked.processes();
    }

    public boolean defines(String name) {
        return script.bindings().byName().containsKey(name);
    }

    /** Starts an evaluation. */
    public Session session(Monitor monitor) {
        return session(monitor, () -> this);
    }

    /** The same for processes that may outlive this version of the script. Their places are told as they are in the {@code latest}. */
    public Session session(Monitor monitor, Supplier<Program> latest) {
        return new Session(this, latest, new Evaluator(script, dialect, systems, source.start(), monitor), monitor);
    }

    /** Equal in two versions of a script only if the {@linkplain Session#blueprint expression} means the same in both. */
    public Footprint footprint(String expression) {
        return dependence().of(expression);
    }

    /** Works out the footprints now, so that asking for one is quick. */
    void measure() {
        dependence();
    }

    Dependence dependence() {
        return checked.dependence().get();
    }

    boolean isVersion(Program other) {
        return source.equals(other.source);
    }

    /** The whole transition system of a {@linkplain Session#blueprint process}. Throws a {@link ScriptError}, or gives up. */
    public Lts compile(String expression, Monitor monitor) {
        return labelled(NetworkCheck.build(session(monitor).unlabelled(expression), monitor));
    }

    boolean hasLabels() {
        return !checked.labels().isEmpty();
    }

    /** With the actions that the script's comments say its channels stand for. */
    Lts labelled(Lts lts) {
        return hasLabels() ? lts.renamed(action -> checked.labels().getOrDefault(action, action)) : lts;
    }

    Set<Script.Trait> traits(Expr expr, Scopes scopes) {
        return script.traits(scopes.mentions(expr));
    }

    Assert.Operand operand(String expression, Scopes scopes) {
        Expr known = checked.asserted().get(expression);
        Expr expr = known == null ? read(expression, scopes).expr() : known;
        return new Assert.Operand(known == null ? expr.span().text() : expression, expr);
    }

    Given read(String expression, Scopes scopes) {
        return read(expression, scopes, dialect);
    }

    /** For an expression of the script that was not resolved with it. */
    Given read(Expr written, Scopes scopes) {
        Findings findings = new Findings();
        return deeply(source, () -> typed(resolve(written, scopes, findings), scopes, findings, dialect));
    }

    private Given read(String expression, Scopes scopes, Dialect strictness) {
        SourceText text = beside(expression);
        return deeply(text, () -> {
            Parsed<Expr> parsed =
                    ScriptParser.expression(text, (written, findings) -> resolve(written, scopes, findings));
            return typed(parsed.result(), scopes, parsed.findings(), strictness);
        });
    }

    SourceText beside(String text) {
        return new SourceText(source.name() + "#" + Words.shorten(text, 40), source.folder(), text);
    }

    private Expr resolve(Expr written, Scopes scopes, Findings findings) {
        return script.resolve(written, systems.asForeign(new Monitor()), scopes, findings);
    }

    private Given typed(Expr expr, Scopes scopes, Findings findings, Dialect strictness) {
        String type = checked.typing().typeOf(expr, scopes, findings);
        return new Given(expr, type, findings.conclude(strictness));
    }

    /** Evaluation recurses as deeply as the script does. */
    static <T> T deeply(SourceText source, Supplier<T> work) {
        try {
            return Both.onDeepStack(work::get);
        } catch (TooDeep runaway) {
            throw runaway.error();
        } catch (StackOverflowError overflow) {
            throw source.start().error("something in this script is nested or recurs too deeply");
        } catch (OutOfMemoryError exhausted) {
            throw GaveUp.outOfMemory();
        }
    }
}
