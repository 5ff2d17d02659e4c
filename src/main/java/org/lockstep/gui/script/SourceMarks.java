package org.lockstep.gui.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lockstep.account.Account;
import org.lockstep.account.Chronicle;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.gui.code.Overlay;
import org.lockstep.gui.code.Tint;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.network.Site;
import org.lockstep.network.anatomy.Act;

/**
 * Where the components stand in one file, what has just fired, and what is to blame.
 *
 * @param marks the one that matters most comes first
 * @param standing by line, the components that stand there
 */
record SourceMarks(String text, Map<Site, Tint> marks, Map<Integer, List<String>> standing) {
    static SourceMarks of(Optional<Accounts.Moment> moment, String file) {
        Map<Site, Tint> marks = new LinkedHashMap<>();
        Map<Integer, List<String>> lines = new HashMap<>();
        Optional<SourceText> source = moment.map(now -> now.script().sources().get(file));
        moment.filter(now -> source.isPresent() && now.isKnown() && now.occasion() != Accounts.Occasion.START)
                .ifPresent(now -> collect(now, file, marks, lines));
        marks.keySet().removeIf(site -> !site.file().equals(file));
        return new SourceMarks(source.map(SourceText::text).orElse(""), marks, lines);
    }

    Overlay overlay() {
        return new Overlay(
                text,
                marks.entrySet().stream()
                        .map(mark -> new Overlay.Stroke(
                                new Range(mark.getKey().from(), mark.getKey().to()), mark.getValue()))
                        .toList());
    }

    Optional<Site> chief() {
        return marks.keySet().stream().findFirst();
    }

    /** In the order of importance. With a component chosen, only its own. */
    private static void collect(
            Accounts.Moment now, String file, Map<Site, Tint> found, Map<Integer, List<String>> lines) {
        Account account = now.account();
        IntPredicate wanted = component -> now.selected().orElse(component) == component;
        account.blame()
                .filter(unused -> now.isLast() && now.selected().isEmpty())
                .ifPresent(blame -> blame.sites().forEach(site -> found.putIfAbsent(site, Tint.BLAMED)));
        List<Act> acts = account.chronicle().row(now.position()).stream()
                .flatMap(row -> row.parts().stream())
                .map(Chronicle.Part::act)
                .filter(act -> wanted.test(act.component()))
                .toList();
        acts.forEach(act -> act.site().ifPresent(site -> found.putIfAbsent(site, Tint.FIRED)));
        acts.forEach(act -> act.decisions().forEach(decision -> found.putIfAbsent(decision.site(), Tint.DECIDED)));
        IntStream.range(0, account.cast().size()).filter(wanted).forEach(component -> {
            List<Site> sites =
                    account.chronicle().pose(now.position(), component).stance().sites();
            sites.forEach(site -> found.putIfAbsent(site, Tint.STANDING));
            sites.stream()
                    .filter(site -> site.file().equals(file))
                    .map(Site::line)
                    .distinct()
                    .forEach(line -> lines.computeIfAbsent(line, unused -> new ArrayList<>())
                            .add(account.cast().name(component)));
        });
    }
}
