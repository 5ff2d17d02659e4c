package org.lockstep.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.teaching.Judgement;
import org.lockstep.workspace.Exercise;

/**
 * The marks of one submission.
 *
 * @param student whose variant it answers, if any
 * @param error why it could not be read
 */
public record Grade(String file, String student, List<Item> items, Optional<String> error) {
    /** The mark of one exercise. */
    public record Item(Exercise.Kind kind, BigDecimal points, Judgement judgement) {
        public BigDecimal score() {
            return judgement.yes() ? points : BigDecimal.ZERO;
        }
    }

    public BigDecimal score() {
        return Exercise.Brief.total(items.stream().map(Item::score));
    }

    public BigDecimal outOf() {
        return Exercise.Brief.total(items.stream().map(Item::points));
    }

    /** A line for each lost mark, and one if another of the class has the same variant. */
    public List<String> remarks(List<Grade> all) {
        Stream<String> twins = all.stream()
                .filter(other -> !student.isEmpty() && other.student.equals(student) && !other.file.equals(file))
                .limit(1)
                .map(other -> "It answers the same variant as " + other.file + ".");
        Stream<String> lost = IntStream.range(0, items.size())
                .filter(index -> !items.get(index).judgement().yes())
                .mapToObj(index -> "Exercise " + (index + 1) + ": "
                        + items.get(index).judgement().why().replace('\n', ' '));
        return Stream.concat(twins, error.map(Stream::of).orElse(lost)).toList();
    }

    /** As RFC 4180 has it. */
    public static String csv(List<Grade> all) {
        List<Stream<String>> rows = new ArrayList<>();
        int exercises = all.isEmpty() ? 0 : all.get(0).items.size();
        rows.add(Stream.of(
                        Stream.of("file", "student", "score", "outOf"),
                        IntStream.rangeClosed(1, exercises).mapToObj(number -> "exercise " + number),
                        Stream.of("remarks"))
                .flatMap(cells -> cells));
        for (Grade grade : all) {
            Stream<String> figures = Stream.concat(
                            Stream.of(grade.score(), grade.outOf()),
                            grade.items.stream().map(Item::score))
                    .map(BigDecimal::toPlainString);
            rows.add(Stream.of(
                            Stream.of(text(grade.file), text(grade.student)),
                            figures,
                            Stream.of(text(String.join(" ", grade.remarks(all)))))
                    .flatMap(cells -> cells));
        }
        return rows.stream()
                .map(row -> row.collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining());
    }

    /**
     * Quotes alone do not keep a spreadsheet from taking a text for a formula, a number or a date. One that splits at
     * semicolons would also start a cell after each.
     */
    private static String text(String cell) {
        String line = Words.oneLine(cell).replaceAll(";(?=[\\s\"]*[=+\\-@])", ";'");
        boolean isPlain = line.isEmpty()
                || (Character.isLetter(line.codePointAt(0)) && !line.matches("(?i)true|false|\\p{L}{3,9}[ -]?\\d+"))
                || line.matches("[\\d./_].*\\.lockstep");
        return '"' + ((isPlain ? "" : "'") + line).replace("\"", "\"\"") + '"';
    }
}
