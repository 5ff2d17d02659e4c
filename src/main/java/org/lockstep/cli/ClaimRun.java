package org.lockstep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.Remark;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.NamedLts;
import org.lockstep.network.Blueprint;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.Unbuilt;

/** Checks claims about files, drawings and processes. One that cannot be decided does not stop the others. */
final class ClaimRun {
    private final Invocation invocation;
    private final Report report;
    private final Checker checker;
    private final List<Lts> used = new ArrayList<>();

    ClaimRun(Invocation invocation, Report report) throws UsageError {
        this.invocation = invocation;
        this.report = report;
        checker = new Checker(invocation.checkOptions(), invocation.monitor());
    }

    /** The stored systems of the saved claims so far. */
    List<Lts> used() {
        return used;
    }

    /** The claims are about the systems that the command line names. */
    void checkOperands(List<Claim> claims) throws UsageError, FileProblem {
        int done = 0;
        try {
            if (invocation.addresses().stream().noneMatch(SystemAddress::mayBeProcess)) {
                List<Lts> systems =
                        invocation.systems().stream().map(LoadedSystem::lts).toList();
                for (Claim claim : claims) {
                    decide(claim, () -> checker.check(claim.about(systems)));
                }
                return;
            }
            List<Unbuilt> systems = List.of();
            for (; done < claims.size(); done++) {
                systems = unbuiltOperands(systems);
                List<Blueprint> given = blueprints(systems);
                Claim claim = claims.get(done);
                decide(
                        claim,
                        () -> check(
                                claim.withHiding(invocation.hiding()),
                                given,
                                invocation.hiding(),
                                name -> "--hide " + name));
            }
        } catch (GaveUp whileReading) {
            claims.subList(done, claims.size()).forEach(claim -> gaveUp(claim, whileReading));
        } catch (ScriptError error) {
            throw ScriptText.problem(error);
        }
    }

    void checkSaved(Claim claim, SystemLoader loader, Path workspace) throws UsageError {
        try {
            List<Unbuilt> systems = new ArrayList<>();
            for (String name : claim.systems()) {
                systems.add(loader.unbuilt(name));
            }
            List<Blueprint> given = blueprints(systems);
            given.forEach(system -> system.stored().ifPresent(used::add));
            Claim hidden = claim.withHiding(claim.hiding().and(invocation.hiding()));
            decide(
                    hidden,
                    () -> check(
                            hidden,
                            given,
                            claim.hiding(),
                            name -> workspace + ": hiding " + name + " in " + claim.text()));
        } catch (FileProblem problem) {
            report.add(new Outcome.Undecided(new Outcome.Heading(claim), problem.getMessage(), ExitStatus.BAD_INPUT));
        } catch (ScriptError error) {
            report.add(new Outcome.Undecided(
                    new Outcome.Heading(claim), ScriptText.problem(error).getMessage(), ExitStatus.BAD_INPUT));
        } catch (GaveUp whileReading) {
            gaveUp(claim, whileReading);
        }
    }

    /** A process is evaluated afresh for each claim, since a check that gives up spoils it. The others are kept. */
    private List<Unbuilt> unbuiltOperands(List<Unbuilt> before) throws UsageError, FileProblem {
        List<Unbuilt> systems = new ArrayList<>();
        for (SystemAddress address : invocation.addresses()) {
            boolean kept = !before.isEmpty()
                    && before.get(systems.size()).blueprint().stored().isPresent();
            systems.add(
                    kept
                            ? before.get(systems.size())
                            : address.unbuilt(invocation.readOptions(), invocation.monitor()));
        }
        return systems;
    }

    private List<Blueprint> blueprints(List<Unbuilt> systems) {
        systems.forEach(system -> invocation.tell(system.remarks()));
        return systems.stream().map(Unbuilt::blueprint).toList();
    }

    /** Warns of each name in {@code doubted} that hides nothing. A process's actions are known only from its check. */
    private Result check(Claim claim, List<Blueprint> given, Hiding doubted, UnaryOperator<String> subject) {
        List<Lts> systems =
                given.stream().flatMap(system -> system.stored().stream()).toList();
        if (systems.size() == given.size()) {
            warn(systems, doubted, subject);
            return checker.check(claim.about(systems));
        }
        Result result = checker.check(claim.asking(given));
        systems = result.assertion().systems().stream().map(NamedLts::lts).toList();
        if (systems.stream().noneMatch(Lts::isExcerpt)) {
            warn(
                    doubted.names().isEmpty()
                            ? systems
                            : systems.stream().map(Lts::unhidden).toList(),
                    doubted,
                    subject);
        }
        return result;
    }

    private void warn(List<Lts> systems, Hiding doubted, UnaryOperator<String> subject) {
        invocation.warnOfLookalikes(systems.get(0), systems.get(systems.size() - 1));
        invocation.tell(doubted.unmatched(systems).stream()
                .map(name -> Remark.warning(subject.apply(name) + " matches no action"))
                .toList());
    }

    private void decide(Claim claim, Supplier<Result> check) throws UsageError {
        invocation.warnIfUnsound(claim);
        try {
            Result result = invocation.timed(check);
            report.add(new Outcome.Decided(new Outcome.Heading(claim), result.holds(), Optional.of(result)));
        } catch (GaveUp cause) {
            gaveUp(claim, cause);
        }
    }

    private void gaveUp(Claim claim, GaveUp cause) {
        report.add(new Outcome.Undecided(new Outcome.Heading(claim), cause.getMessage(), ExitStatus.GAVE_UP));
    }
}
