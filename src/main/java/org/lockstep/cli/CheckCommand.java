package org.lockstep.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;

/** {@code lockstep check}: a refinement between two systems, or a property of one. */
final class CheckCommand implements Command {
    @Override
    public Set<Option> options() {
        return EnumSet.complementOf(EnumSet.of(Option.OUTPUT, Option.EQUIVALENCE));
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        List<Claim> claims = claims(arguments);
        CheckOptions options = CheckOptions.DEFAULT
                .withSearch(arguments.choice(Option.SEARCH, CheckOptions.DEFAULT.search()))
                .withMinimisation(arguments.choice(Option.MINIMISE, CheckOptions.DEFAULT.minimisation()));
        Report report = arguments.has(Option.JSON) ? new JsonReport(invocation) : new PlainReport(invocation);
        ExitStatus status = ExitStatus.HOLDS;
        try {
            List<LoadedSystem> systems = invocation.systems();
            Checker checker = new Checker(options, invocation.monitor());
            for (Claim claim : claims) {
                status = status.worst(report.add(decide(claim, systems, checker)));
            }
        } catch (GaveUp whileReading) {
            for (Claim claim : claims) {
                status = report.add(new Outcome.Undecided(claim, whileReading.getMessage(), ExitStatus.GAVE_UP));
            }
        }
        report.finish();
        return status;
    }

    private static Outcome decide(Claim claim, List<LoadedSystem> systems, Checker checker) {
        NamedLts first = systems.get(0).system();
        Assertion assertion = claim.property().isPresent()
                ? new Assertion.HasProperty(first, claim.property().get(), claim.model())
                : new Assertion.Refinement(first, claim.model(), systems.get(1).system());
        try {
            return new Outcome.Decided(claim, checker.check(assertion));
        } catch (GaveUp gaveUp) {
            return new Outcome.Undecided(claim, gaveUp.getMessage(), ExitStatus.GAVE_UP);
        }
    }

    private static List<Claim> claims(Arguments arguments) throws UsageError, FileProblem {
        List<String> names = new ArrayList<>();
        for (String operand : arguments.operands()) {
            names.add(SystemFiles.stem(Invocation.path(operand)));
        }
        List<Claim> claims = new ArrayList<>();
        if (arguments.has(Option.PROPERTY)) {
            Property property = arguments.choice(Option.PROPERTY, Property.DEADLOCK_FREE);
            if (names.size() != 1) {
                throw new UsageError("--property needs exactly one system");
            }
            for (Model model : models(property, models(arguments))) {
                claims.add(new Claim(property.text(names.get(0), model), model, Optional.of(property)));
            }
        } else if (names.size() == 2) {
            for (Model model : models(arguments)) {
                claims.add(new Claim(model.text(names.get(0), names.get(1)), model, Optional.empty()));
            }
        } else {
            throw new UsageError("name two systems, the specification first, or one system and a --property");
        }
        return claims;
    }

    private static List<Model> models(Arguments arguments) throws UsageError {
        String given = arguments.value(Option.MODEL).orElse(Model.FAILURES_DIVERGENCES.id());
        if (given.equalsIgnoreCase("all")) {
            return List.of(Model.values());
        }
        for (Model model : Model.values()) {
            if (given.equalsIgnoreCase(model.id()) || given.equalsIgnoreCase(model.tag())) {
                return List.of(model);
            }
        }
        throw arguments.badValue(Option.MODEL, "traces (T), failures (F), failures-divergences (FD) or all");
    }

    /** Divergence freedom has one meaning, whatever model is asked for. */
    private static List<Model> models(Property property, List<Model> asked) throws UsageError {
        if (property.models().size() == 1 || asked.size() > 1) {
            return property.models();
        }
        if (!property.models().containsAll(asked)) {
            throw new UsageError("traces alone cannot tell whether a system is " + property.id()
                    + "; use --model failures or failures-divergences");
        }
        return asked;
    }
}
