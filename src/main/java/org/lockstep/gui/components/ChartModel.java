package org.lockstep.gui.components;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.lockstep.account.Account;
import org.lockstep.diagram.chart.Chart;
import org.lockstep.diagram.chart.Folding;
import org.lockstep.diagram.chart.Lights;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.network.Cast;

/** The chart of the current account, with the lifelines that the user wants. It is laid out off the FX thread. */
public final class ChartModel {
    /** What fits between the script and the structure on a laptop. */
    private static final double WIDTH = 700;

    private static final int MOST_LIFELINES = 8;
    private static final int LEAST_LIFELINES = 4;

    private final Accounts accounts;
    private final Computed<Chart> chart;
    private final Feed<Optional<Chart>> shown;
    private final BooleanProperty dimming = new SimpleBooleanProperty(true);
    private Optional<Account> charted = Optional.empty();

    /** The user's own folding, and the cast whose subsystems it names. */
    private Optional<Map.Entry<List<String>, Folding>> chosen = Optional.empty();

    ChartModel(Accounts accounts, Jobs jobs) {
        this.accounts = accounts;
        chart = new Computed<>(jobs.background());
        shown = chart.state().part(Computed.State::value);
        Updates.follow(this::follow, accounts.moment());
    }

    /** Whether the steps that a failure does not depend on are dimmed. */
    public BooleanProperty dimming() {
        return dimming;
    }

    public Feed<Optional<Chart>> chart() {
        return shown;
    }

    /** How the chart is lit now. */
    public Lights lights() {
        Optional<Accounts.Moment> now = accounts.moment().get();
        return new Lights(
                now.map(each -> OptionalInt.of(each.position())).orElse(OptionalInt.empty()),
                now.map(Accounts.Moment::selected).orElse(OptionalInt.empty()),
                dimming.get() ? Lights.Marks.CAUSES : Lights.Marks.CULPRITS);
    }

    public void foldAll() {
        charted.ifPresent(account ->
                refold(folding -> new Folding(Set.copyOf(account.cast().subsystems()), Folding.Idle.FOLDED)));
    }

    public void unfoldAll() {
        refold(folding -> new Folding(Set.of(), folding.idle()));
    }

    public void toggleIdle() {
        refold(folding ->
                folding.with(folding.idle() == Folding.Idle.SHOWN ? Folding.Idle.FOLDED : Folding.Idle.SHOWN));
    }

    void toggle(Cast.Subsystem subsystem) {
        refold(folding -> folding.toggled(subsystem));
    }

    private void refold(UnaryOperator<Folding> change) {
        chart.value().ifPresent(now -> {
            chosen = Optional.of(Map.entry(names(now.account()), change.apply(now.folding())));
            charted.ifPresent(this::layOut);
        });
    }

    private void follow() {
        Optional<Account> account = accounts.moment()
                .get()
                .filter(now -> now.occasion() != Accounts.Occasion.START)
                .map(Accounts.Moment::account);
        if (!account.map(Account::chronicle).equals(charted.map(Account::chronicle))) {
            charted = account;
            account.ifPresentOrElse(this::layOut, () -> chart.say(""));
        }
    }

    private void layOut(Account account) {
        Optional<Folding> own =
                chosen.filter(last -> last.getKey().equals(names(account))).map(Map.Entry::getValue);
        chart.compute(job -> own.map(folding -> new Chart(account, folding, Integer.MAX_VALUE))
                .orElseGet(() -> fitting(account)));
    }

    /** With as many lifelines as need no scrolling sideways, if any number does. */
    private static Chart fitting(Account account) {
        List<Chart> charts = IntStream.iterate(MOST_LIFELINES, count -> count >= LEAST_LIFELINES, count -> count - 1)
                .mapToObj(count -> Folding.toFit(account, count))
                .distinct()
                .map(folding -> new Chart(account, folding, Integer.MAX_VALUE))
                .toList();
        return charts.stream()
                .filter(each -> each.bounds().width() <= WIDTH)
                .findFirst()
                .orElse(charts.get(charts.size() - 1));
    }

    private static List<String> names(Account account) {
        return account.cast().members().stream().map(Cast.Member::name).toList();
    }
}
