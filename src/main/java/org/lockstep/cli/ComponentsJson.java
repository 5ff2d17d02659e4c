package org.lockstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.lockstep.account.Account;
import org.lockstep.account.Turn;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Cast;
import org.lockstep.network.anatomy.Standstill;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Violation;

/** The fields that a counterexample has if it runs in a script's process. */
record ComponentsJson(Account account, Counterexample counterexample) implements JsonOutput.Fields {
    @Override
    public void write(JsonGenerator json) throws IOException {
        Violation violation = counterexample.violation();
        Cast cast = account.cast();
        List<List<Turn>> steps = Turn.byComponent(counterexample.path(), cast.size(), new Monitor());
        List<List<Turn>> loop = violation instanceof Violation.Diverges diverges
                ? Turn.byComponent(diverges.loop(), cast.size(), new Monitor())
                : List.of();
        json.writeArrayFieldStart("components");
        for (int component = 0; component < cast.size(); component++) {
            json.writeStartObject();
            write(cast.members().get(component), json);
            write("steps", steps.get(component), json);
            if (!loop.isEmpty()) {
                write("loop", loop.get(component), json);
            }
            JsonOutput.writeStrings("offers", account.scene().pose(component).offers(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        if (violation instanceof Violation.Deadlock || violation instanceof Violation.Refusal) {
            writeWaits(json);
        }
        json.writeStringField("reason", String.join(" ", account.sentences()));
        json.writeArrayFieldStart("incidental");
        for (int step = account.chronicle().first() + 1;
                step <= counterexample.path().length();
                step++) {
            if (account.isIncidental(step)) {
                json.writeNumber(step);
            }
        }
        json.writeEndArray();
    }

    private void writeWaits(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("waits");
        for (Standstill.Wait wait : account.scene().standstill().waits()) {
            json.writeStartObject();
            json.writeStringField("component", account.cast().name(wait.component()));
            json.writeStringField("event", wait.event());
            JsonOutput.writeStrings("for", account.cast().names(wait.refusal().by()), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(Cast.Member member, JsonGenerator json) throws IOException {
        json.writeStringField("name", member.name());
        if (member.site().isPresent()) {
            json.writeStringField("file", member.site().get().file());
            json.writeNumberField("line", member.site().get().line());
        }
    }

    private static void write(String field, List<Turn> turns, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (Turn turn : turns) {
            json.writeStartObject();
            json.writeNumberField("step", turn.step());
            json.writeStringField("event", turn.event());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
