package org.lockstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.Step;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.Violation;
import org.lockstep.workspace.Claim;

/** The outcomes as one JSON document, printed at the end so that it is whole or absent. */
final class JsonReport extends Report {
    private final List<Outcome> outcomes = new ArrayList<>();

    JsonReport(Invocation invocation) {
        super(invocation);
    }

    @Override
    void print(Outcome outcome) {
        outcomes.add(outcome);
    }

    @Override
    void close() {
        invocation.close();
        JsonOutput.print(invocation.terminal(), json -> {
            json.writeArrayFieldStart("results");
            for (Outcome outcome : outcomes) {
                write(outcome, json);
            }
            json.writeEndArray();
        });
    }

    private static void write(Outcome outcome, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("assertion", outcome.claim().text());
        if (outcome.claim() instanceof Claim.Has has) {
            json.writeStringField("property", has.property().id());
        }
        json.writeStringField("model", outcome.claim().model().id());
        if (outcome instanceof Outcome.Decided decided) {
            write(decided.result(), json);
        } else if (outcome instanceof Outcome.Undecided undecided) {
            json.writeNullField("holds");
            json.writeStringField("error", undecided.error());
        }
        json.writeEndObject();
    }

    private static void write(Result result, JsonGenerator json) throws IOException {
        json.writeBooleanField("holds", result.holds());
        json.writeStringField("explanation", result.explanation());
        if (result.verdict() instanceof Verdict.Fails fails) {
            json.writeObjectFieldStart("counterexample");
            write(fails.counterexample(), json);
            json.writeEndObject();
        }
        Counters counters = result.statistics().counters();
        json.writeObjectFieldStart("statistics");
        json.writeNumberField("workingMax", counters.workingMax());
        json.writeNumberField("antichainHits", counters.antichainHits());
        json.writeNumberField("antichainMisses", counters.antichainMisses());
        json.writeNumberField("antichainMax", counters.antichainMax());
        json.writeEndObject();
    }

    private static void write(Counterexample counterexample, JsonGenerator json) throws IOException {
        Violation violation = counterexample.violation();
        json.writeStringField("kind", violation.kind());
        JsonOutput.writeStrings("trace", counterexample.trace(), json);
        write("path", counterexample.path(), json);
        if (violation instanceof Violation.Refusal refusal) {
            JsonOutput.writeStrings("refusal", refusal.refusal(), json);
        } else if (violation instanceof Violation.Diverges diverges) {
            write("loop", diverges.loop(), json);
        } else if (violation instanceof Violation.Nondeterminism choice) {
            json.writeStringField("action", choice.action());
        }
    }

    private static void write(String field, Run path, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Step step : path.steps()) {
            json.writeStartObject();
            json.writeStringField("from", step.from());
            json.writeStringField("action", step.action());
            json.writeStringField("to", step.to());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
