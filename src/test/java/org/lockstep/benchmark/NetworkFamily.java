package org.lockstep.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * Networks of any size, each as a script and as a Promela model with the same states and transitions. In the model every
 * transition is one {@code d_step} over global variables, which is the form that SPIN searches fastest.
 */
enum NetworkFamily {
    /** Diners in a ring. The first reaches to the other side first, so there is no deadlock. */
    PHILOSOPHERS {
        @Override
        String script(int size) {
            return table(size, "seat == 0");
        }

        @Override
        String promela(int size) {
            List<String> steps = new ArrayList<>();
            for (int seat = 0; seat < size; seat++) {
                String at = "stage[" + seat + "]";
                String near = "held[" + (seat == 0 ? 1 : seat) + "]";
                String far = "held[" + (seat == 0 ? 0 : (seat + 1) % size) + "]";
                steps.add(at + " == 0 && !" + near + " -> " + near + " = 1; " + at + " = 1");
                steps.add(at + " == 1 && !" + far + " -> " + far + " = 1; " + at + " = 2");
                steps.add(at + " == 2 -> " + at + " = 3");
                steps.add(at + " == 3 -> " + far + " = 0; " + at + " = 4");
                steps.add(at + " == 4 -> " + near + " = 0; " + at + " = 0");
            }
            return model("byte stage[" + size + "]; bit held[" + size + "]", "skip", steps);
        }
    },

    /** Milner's scheduler: a baton goes round, and each task may end before or after it has been passed on. */
    SCHEDULER {
        @Override
        String script(int size) {
            return """
       Last = %d
       channel begin, end, baton : {0..Last}
       after(k) = if k == Last then 0 else k + 1
       Waiting(k) = baton.k -> Holding(k)
       Holding(k) = begin.k -> (end.k -> baton.after(k) -> Waiting(k) [] baton.after(k) -> end.k -> Waiting(k))
       Cell(k) = if k == 0 then Holding(k) else Waiting(k)
       Round = (|| k : {0..Last} @ [{begin.k, end.k, baton.k, baton.after(k)}] Cell(k)) \\ {| baton, end |}
       InOrder(k) = begin.k -> InOrder(after(k))
       assert InOrder(0) [FD= Round
       """.formatted(size - 1);
        }

        @Override
        String promela(int size) {
            List<String> steps = new ArrayList<>();
            for (int cell = 0; cell < size; cell++) {
                String own = "stage[" + cell + "]";
                String next = "stage[" + (cell + 1) % size + "]";
                steps.add(own + " == 1 -> " + own + " = 2");
                steps.add(own + " == 2 -> " + own + " = 3");
                steps.add(own + " == 4 -> " + own + " = 0");
                steps.add(own + " == 2 && " + next + " == 0 -> " + own + " = 4; " + next + " = 1");
                steps.add(own + " == 3 && " + next + " == 0 -> " + own + " = 0; " + next + " = 1");
            }
            return model("byte stage[" + size + "]", "stage[0] = 1", steps);
        }
    },

    /** Cells for one bit in a row, against a queue. */
    PIPELINE {
        @Override
        String script(int size) {
            return """
       Room = %d
       channel put, get : {0, 1}
       Cell = put?bit -> get!bit -> Cell
       Row = [get <-> put] place : <1..Room> @ Cell
       Queue(bits) = (not null(bits) & get!head(bits) -> Queue(tail(bits)))
                     [] (length(bits) < Room & put?bit -> Queue(bits ^ <bit>))
       assert Queue(<>) [FD= Row
       """.formatted(size);
        }

        @Override
        String promela(int size) {
            List<String> steps = new ArrayList<>(List.of("!place[0] -> place[0] = 1", "!place[0] -> place[0] = 2"));
            for (int cell = 0; cell < size; cell++) {
                String own = "place[" + cell + "]";
                String next = "place[" + (cell + 1) + "]";
                steps.add(
                        cell == size - 1
                                ? own + " -> " + own + " = 0"
                                : own + " && !" + next + " -> " + next + " = " + own + "; " + own + " = 0");
            }
            return model("byte place[" + size + "]", "skip", steps);
        }
    },

    /** Peg solitaire on a board five wide. A jump takes three squares at once. */
    PEGS {
        @Override
        String script(int size) {
            return solitaire(size) + "assert RUN({| jump |}) [T= Board\n";
        }

        @Override
        String promela(int size) {
            List<String> steps = new ArrayList<>();
            for (int from = 0; from < 5 * size; from++) {
                for (int by : new int[] {1, -1, 5, -5}) {
                    int to = from + 2 * by;
                    if (to >= 0 && to < 5 * size && (Math.abs(by) == 5 || to / 5 == from / 5)) {
                        steps.add("!gap[%1$d] && !gap[%2$d] && gap[%3$d] -> gap[%1$d] = 1; gap[%2$d] = 1; gap[%3$d] = 0"
                                .formatted(from, from + by, to));
                    }
                }
            }
            return model("bit gap[" + 5 * size + "]", "gap[2] = 1", steps);
        }
    };

    abstract String script(int size);

    abstract String promela(int size);

    /** The diners of whom {@code contrary} is true reach to the other side first. */
    static String table(int size, String contrary) {
        return """
       Count = %d
       Seats = {0..Count-1}
       channel lift, drop : Seats.Seats
       channel dine : Seats
       Diner(seat, near, far) = lift.seat.near -> lift.seat.far -> dine.seat -> drop.seat.far -> drop.seat.near
                                -> Diner(seat, near, far)
       Seated(seat) = if %s then Diner(seat, (seat + 1) %% Count, seat) else Diner(seat, seat, (seat + 1) %% Count)
       Stick(place) = lift?seat!place -> drop!seat!place -> Stick(place)
       Table = (||| seat : Seats @ Seated(seat)) [| {| lift, drop |} |] (||| place : Seats @ Stick(place))
       assert Table :[deadlock free [F]]
       """.formatted(size, contrary);
    }

    /** Without an assertion. */
    static String solitaire(int size) {
        return """
       Squares = {0..%d}
       Jumps = {(from, by) | from <- Squares, by <- {1, -1, 5, -5}, member(from + 2 * by, Squares),
                             by == 5 or by == -5 or (from + 2 * by) / 5 == from / 5}
       channel jump : Jumps
       clears(square) = {jump.(from, by) | (from, by) <- Jumps, from == square or from + by == square}
       covers(square) = {jump.(from, by) | (from, by) <- Jumps, from + 2 * by == square}
       Peg(square) = [] move : clears(square) @ move -> Gap(square)
       Gap(square) = [] move : covers(square) @ move -> Peg(square)
       Board = || square : Squares @ [union(clears(square), covers(square))]
               (if square == 2 then Gap(square) else Peg(square))
       """.formatted(5 * size - 1);
    }

    private static String model(String variables, String start, List<String> steps) {
        return variables + ";\nactive proctype whole() {\n  d_step { " + start + " };\nend:\n  do\n"
                + steps.stream().map(step -> "  :: d_step { " + step + " }\n").collect(joining()) + "  od\n}\n";
    }
}
