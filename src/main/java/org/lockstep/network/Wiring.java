package org.lockstep.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Turns a tree of operators into rules. Each operator becomes a sink for the moves of its parts, so a label that a
 * component offers for the first time travels up once, and comes out at the top as the rules that it completes.
 */
final class Wiring {
    final List<Table> tables = new ArrayList<>();
    final List<Slot> slots = new ArrayList<>();
    final List<Rule> rules = new ArrayList<>();
    final List<Flat.Group> groups = new ArrayList<>();
    final Appearance appearance;

    private final List<Appearance.Caption> captions = new ArrayList<>();
    private final Deque<Slot> changed = new ArrayDeque<>();
    private final Alterations alterations;

    /** What stands in for parts of the tree. */
    interface Alterations {
        Node inPlaceOf(Node node);

        /** Is told of an operator that makes too many rules out of its parts'. */
        void overflows(List<Node> parts);
    }

    /** A label at the root is changed by {@code outermost}. */
    Wiring(Node root, IntUnaryOperator outermost, Alterations alterations) {
        this.alterations = alterations;
        Party.Sink top = (label, party) -> rules.add(new Rule(outermost.applyAsInt(label), use(party)));
        appearance = new Appearance(captions, wire(root, top, Slot.Company.ALONE));
    }

    /** Brings the tables up to date with the rules. */
    void flush() {
        while (!changed.isEmpty()) {
            changed.remove().flush();
        }
    }

    private Appearance.Shape wire(Node node, Party.Sink sink, Slot.Company company) {
        return alterations.inPlaceOf(node).accept(new Place(sink, company));
    }

    private static long[] use(Party whole) {
        LongStream.Builder parties = LongStream.builder();
        Deque<Party> waiting = new ArrayDeque<>(List.of(whole));
        while (!waiting.isEmpty()) {
            Party party = waiting.pop();
            if (party instanceof Party.Joined joined) {
                waiting.push(joined.first());
                waiting.push(joined.second());
            } else {
                parties.add(
                        party instanceof Party.Fixed fixed
                                ? Rule.party(fixed.component(), fixed.event())
                                : ((Slot.Offer) party).use());
            }
        }
        return parties.build().toArray();
    }

    /** Wires a node whose moves go to one sink. */
    private final class Place implements Node.Visitor<Appearance.Shape> {
        private final Party.Sink sink;
        private final Slot.Company company;

        Place(Party.Sink sink, Slot.Company company) {
            this.sink = sink;
            this.company = company;
        }

        @Override
        public Appearance.Shape leaf(Node.Leaf leaf) {
            Slot slot = new Slot(tables.size(), leaf.component(), company, sink, changed::add);
            slots.add(slot);
            tables.add(slot.table);
            captions.add(slot::text);
            return (states, style, longest) -> slot.text(states.applyAsInt(slot.index), style, longest);
        }

        @Override
        public Appearance.Shape parallel(Node.Parallel parallel) {
            return sideBySide(parallel.parts(), parallel.sign(), (meeting, part) -> (event, party) -> {
                Meeting.Gathering gathering = meeting.find(event);
                Optional<int[]> parties = gathering == null ? parallel.parties().apply(event) : Optional.empty();
                if (gathering != null) {
                    meeting.arrive(gathering, part, party);
                } else if (parties.isPresent()) {
                    meeting.arrive(meeting.open(event, event, parties.get()), part, party);
                } else {
                    sink.accept(event, party);
                }
            });
        }

        @Override
        public Appearance.Shape linked(Node.Linked linked) {

            Links links = new Links(linked, sink);
            return sideBySide(
                    List.of(linked.first(), linked.second()),
                    linked.sign(),
                    (meeting, part) -> (event, party) -> links.arrive(meeting, part, event, party));
        }

        @Override
        public Appearance.Shape relabelled(Node.Relabelled relabelled) {
            Party.Sink renaming = (label, party) -> {
                for (int image : label < Labels.FIRST_EVENT
                        ? new int[] {label}
                        : relabelled.images().apply(label)) {
                    sink.accept(image, party);
                }
            };
            return Appearance.around(List.of(wire(relabelled.inner(), renaming, company)), () -> "", relabelled.sign());
        }

        @Override
        public Appearance.Shape compressed(Node.Compressed compressed) {
            int first = tables.size();
            Appearance.Shape shape = wire(compressed.inner(), sink, company);
            groups.add(new Flat.Group(first, tables.size(), compressed.compression()));
            return shape;
        }

        @Override
        public Appearance.Shape assembled(Node.Assembled assembled) {
            int first = tables.size();
            tables.addAll(assembled.flat().tables());
            captions.addAll(assembled.appearance().captions());
            assembled.flat().groups().forEach(group -> groups.add(group.shifted(first)));
            for (Rule rule : assembled.flat().rules()) {
                Party party = new Party.Fixed(first + rule.component(0), rule.event(0));
                for (int i = 1; i < rule.size(); i++) {
                    party = new Party.Joined(party, new Party.Fixed(first + rule.component(i), rule.event(i)));
                }
                if (company == Slot.Company.PARALLEL) {
                    sink.accept(rule.label() == Labels.TICK ? Labels.hidden(Labels.TICK) : rule.label(), party);
                } else if (rule.label() != Labels.ENDED) {
                    sink.accept(rule.label(), party);
                }
            }
            return assembled.appearance().shapeFrom(first);
        }

        /** Internal steps pass, all terminate together, and {@code events} gives the sink for each part's events. */
        private Appearance.Shape sideBySide(
                List<Node> parts, Supplier<String> sign, BiFunction<Meeting, Integer, Party.Sink> events) {
            Meeting meeting = new Meeting(sink, () -> alterations.overflows(parts));
            Meeting.Gathering ending = meeting.open(
                    Labels.ENDED,
                    company == Slot.Company.ALONE ? Labels.TICK : Labels.ENDED,
                    IntStream.range(0, parts.size()).toArray());
            List<Appearance.Shape> shapes = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                int part = i;
                Party.Sink visible = events.apply(meeting, part);
                Party.Sink all = (label, party) -> {
                    if (label == Labels.ENDED) {
                        meeting.arrive(ending, part, party);
                    } else {
                        (Labels.isInternal(label) ? sink : visible).accept(label, party);
                    }
                };
                shapes.add(wire(parts.get(part), all, Slot.Company.PARALLEL));
            }
            return Appearance.around(shapes, () -> " " + sign.get() + " ", () -> "");
        }
    }
}
