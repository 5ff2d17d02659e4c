package org.lockstep.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remark;
import org.lockstep.geometry.Box;
import org.lockstep.lts.Monitor;

/** Turns sheets into files, and collects what the user should be warned of. */
public final class Exporter {
    private static final double LEAST_POINTS = 7;
    private static final int LONGEST_QUOTED = 30;

    private final Style style;
    private final Monitor monitor;
    private final Set<Remark> remarks = new LinkedHashSet<>();

    public Exporter(Style style, Monitor monitor) {
        this.style = style;
        this.monitor = monitor;
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    /** Several sheets are the pages of one PDF, or else numbered files. Returns the files written. */
    public List<Path> write(List<Sheet> sheets, ExportFormat format, Path file) throws FileProblem {
        monitor.begin(Phase.WRITING);
        List<Path> files = files(sheets.size(), format, file);
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        if (format == ExportFormat.PDF) {
            sheets.forEach(sheet -> inspect(sheet, format, file.toString()));
            contents.put(file, PdfSurface.document(sheets, style.palette(), monitor));
        }
        for (int i = 0; format != ExportFormat.PDF && i < sheets.size(); i++) {
            contents.put(files.get(i), render(sheets.get(i), format, file.toString()));
        }
        for (Map.Entry<Path, byte[]> each : contents.entrySet()) {
            AtomicFile.write(each.getKey(), bytes -> bytes.write(each.getValue()));
        }
        return List.copyOf(contents.keySet());
    }

    /** Those that so many sheets would be written to. */
    public static List<Path> files(int sheets, ExportFormat format, Path file) {
        return sheets == 1 || format == ExportFormat.PDF
                ? List.of(file)
                : IntStream.range(0, sheets)
                        .mapToObj(index -> numbered(file, index, sheets))
                        .toList();
    }

    public void writeReport(Storyboard storyboard, Path file) throws FileProblem {
        monitor.begin(Phase.WRITING);
        byte[] page = new HtmlReport(storyboard, style.palette()).page().getBytes(UTF_8);
        AtomicFile.write(file, bytes -> bytes.write(page));
    }

    /** Messages call the result {@code name}. */
    public byte[] render(Sheet sheet, ExportFormat format, String name) throws FileProblem {
        inspect(sheet, format, name);
        Box bounds = sheet.bounds();
        if (format == ExportFormat.PNG
                && bounds.width() * bounds.height() * Math.pow(style.scale() * sheet.shrinking(), 2)
                        > PngSurface.MOST_PIXELS) {
            throw new FileProblem(
                    name,
                    "the picture would have more than " + Words.count(PngSurface.MOST_PIXELS, "pixel")
                            + "; choose a smaller scale, or SVG or PDF");
        }
        if (sheet.artwork() instanceof Artwork.OfOverview
                && (format == ExportFormat.TIKZ || format == ExportFormat.DOT)) {
            throw new FileProblem(
                    name, "an overview has too many strokes for " + format.title() + "; choose PDF, SVG or PNG");
        }
        if (format == ExportFormat.TIKZ && Math.max(bounds.width(), bounds.height()) > TikzPicture.LARGEST) {
            throw new FileProblem(name, "the picture is larger than TeX can measure; choose SVG or PDF");
        }
        return switch (format) {
            case SVG ->
                ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SvgSurface.element(sheet, style)).getBytes(UTF_8);
            case PDF -> PdfSurface.document(List.of(sheet), style.palette(), monitor);
            case PNG -> PngSurface.image(sheet, style);
            case TIKZ ->
                (sheet.artwork() instanceof Artwork.OfDiagram graph
                                ? new TikzPicture(sheet, graph, style).source()
                                : TikzSurface.source(sheet, style))
                        .getBytes(UTF_8);
            case DOT ->
                (sheet.artwork() instanceof Artwork.OfDiagram graph
                                ? new DotPicture(sheet, graph.diagram(), graph.highlights(), style.palette()).source()
                                : DotSurface.source(sheet, style.palette()))
                        .getBytes(UTF_8);
        };
    }

    private void inspect(Sheet sheet, ExportFormat format, String name) {
        monitor.checkpoint();
        if (sheet.partial().isPresent()) {
            remarks.add(Remark.warning(name + ": there is too much to draw, so the picture shows a part and says so"));
        }
        double shrinking = format == ExportFormat.PDF
                ? PdfSurface.shrinking(List.of(sheet))
                : format == ExportFormat.DOT ? 1 : sheet.shrinking();
        double points = shrinking
                * (format == ExportFormat.TIKZ
                        ? TikzPicture.TEXT_POINTS
                        : Typeface.NORMAL * Typesetting.POINTS_PER_UNIT);
        if (points < LEAST_POINTS && !sheet.texts().isEmpty()) {
            remarks.add(
                    Remark.warning(
                            name + ": to fit " + (shrinking < sheet.shrinking() ? "the largest page" : "the width")
                                    + ", the text shrinks to " + Decimals.of(Math.floor(10 * points) / 10)
                                    + " pt, which is below 7 pt; allow more width, shorten the labels, or give the states numbers"));
        }
        if (format == ExportFormat.PDF || format == ExportFormat.PNG) {
            sheet.texts().stream()
                    .filter(text -> text.codePoints().anyMatch(Handedness::joins))
                    .findFirst()
                    .ifPresent(text -> remarks.add(Remark.warning(name + ": the letters of "
                            + Words.shorten(text, LONGEST_QUOTED) + " are not joined here; SVG joins them")));
        }
        IntPredicate known = format == ExportFormat.TIKZ ? TexText::canSet : Typeface::canDisplay;
        List<String> lacking = sheet.texts().stream()
                .flatMapToInt(String::codePoints)
                .filter(known.negate())
                .distinct()
                .mapToObj(Character::toString)
                .toList();
        if (!lacking.isEmpty() && format != ExportFormat.DOT) {
            remarks.add(Remark.warning(name + ": the font lacks " + Words.list(lacking, "and")
                    + (format == ExportFormat.SVG
                            ? "; a viewer will use one of its own"
                            : "; a placeholder is drawn instead")));
        }
    }

    private static Path numbered(Path file, int index, int count) {
        String name = String.valueOf(file.getFileName());
        String number = Integer.toString(index + 1);
        int dot = name.lastIndexOf('.');
        return file.resolveSibling(name.substring(0, dot) + "-"
                + "0".repeat(Integer.toString(count).length() - number.length()) + number + name.substring(dot));
    }
}
