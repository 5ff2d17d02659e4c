package org.lockstep.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.Systems;
import org.lockstep.cspm.Csp;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.Proofs;
import org.lockstep.diagram.Lies;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.format.FileProblem;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.files.Example;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Run;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Exhibit;
import org.lockstep.workspace.Workspace;
import org.w3c.dom.NodeList;

class ExportTest {
    private static final Sheet AWKWARD =
            Sheet.ofSystem(AwkwardText.system(), Hiding.NOTHING, Placement.NONE, Typesetting.USUAL, new Monitor());

    @TempDir
    Path folder;

    private static byte[] render(Sheet sheet, ExportFormat format) throws FileProblem {
        return new Exporter(Style.DEFAULT, new Monitor()).render(sheet, format, "test");
    }

    private static Storyboard storyboard(Lts spec, Model model, Lts impl) {
        return new Storyboard(
                Exhibit.of(
                        new Claim.Refines("<b>spec", model, "impl", Hiding.NOTHING),
                        List.of(spec, impl),
                        CheckOptions.DEFAULT,
                        new Monitor()),
                Map.of(),
                Typesetting.USUAL,
                new Monitor());
    }

    @Test
    void anSvgHasEveryLabelAsText() throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(render(AWKWARD, ExportFormat.SVG)))
                .getElementsByTagName("text");

        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .containsAll(AwkwardText.LABELS)
                .contains("τ");
    }

    @Test
    void aPdfHasEveryLabelAsTextInAnEmbeddedFont() throws Exception {
        try (PDDocument document = Loader.loadPDF(render(AWKWARD, ExportFormat.PDF))) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains(AwkwardText.LABELS)
                    .contains("τ");
            var resources = document.getPage(0).getResources();
            assertThat(resources
                            .getFont(resources.getFontNames().iterator().next())
                            .isEmbedded())
                    .isTrue();
        }
    }

    @Test
    void aPngHasItsScaleAndMayBeTransparent() throws Exception {
        Sheet sheet = Sheet.ofSystem(Systems.ATM, Hiding.NOTHING, Placement.NONE, Typesetting.USUAL, new Monitor());
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(new Exporter(new Style(Palette.PRINT, 3, true, false), new Monitor())
                        .render(sheet, ExportFormat.PNG, "test")));

        assertThat(image.getWidth())
                .isEqualTo((int) Math.ceil(3 * sheet.bounds().width()));
        assertThat(image.getRGB(0, 0)).isZero();
        assertThat(IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .distinct())
                .contains(0xFF000000)
                .allMatch(pixel -> (pixel & 0xFF) == (pixel >> 16 & 0xFF));
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void theBytesAreTheSameEachTimeAndInEveryLocale(ExportFormat format) throws Exception {
        byte[] first =
                render(storyboard(Systems.ATM, Model.TRACES, Systems.POLLS).witness(View.PRODUCT), format);
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(render(
                            storyboard(Systems.ATM, Model.TRACES, Systems.POLLS).witness(View.PRODUCT), format))
                    .isEqualTo(first);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "DOT", mode = EnumSource.Mode.EXCLUDE)
    void aGlyphThatTheFontLacksGivesAWarning(ExportFormat format) throws Exception {
        Exporter exporter = new Exporter(Style.DEFAULT, new Monitor());
        exporter.render(
                Sheet.ofSystem(
                        Systems.of("a 漢\0\uD800 b"), Hiding.NOTHING, Placement.NONE, Typesetting.USUAL, new Monitor()),
                format,
                "x");

        assertThat(exporter.remarks()).singleElement().asString().startsWith("warning: x: the font lacks 漢");
    }

    @Test
    void tikzNamesItsNodesAndSetsMathematics() throws Exception {
        Storyboard storyboard = storyboard(Systems.ATM, Model.TRACES, Systems.of("t0 10 t1"));

        assertThat(new String(render(storyboard.plain(View.SPECIFICATION), ExportFormat.TIKZ), UTF_8))
                .contains("(s0) at (0,0) {$s_0$}", "{$\\tau$}");
        assertThat(new String(render(storyboard.witness(View.PRODUCT), ExportFormat.TIKZ), UTF_8))
                .contains("{($\\emptyset$, $t_1$)}");
    }

    @Test
    void aWideFragmentShrinksToTheLine() throws Exception {
        assumeInstalled("pdflatex");
        Files.write(
                folder.resolve("wide.tex"),
                new Exporter(new Style(Palette.LIGHT, 1, false, true), new Monitor())
                        .render(AWKWARD, ExportFormat.TIKZ, "wide"));
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\usepackage{tikz}\\usetikzlibrary{arrows.meta}\\begin{document}\\centering\\input{wide}\\end{document}");

        assertThat(AWKWARD.frame().width()).isGreaterThan(1000);
        assertThat(run("pdflatex -halt-on-error -interaction=nonstopmode paper.tex"))
                .doesNotContain("Overfull");
    }

    @ParameterizedTest
    @CsvSource({"TIKZ, pdflatex -halt-on-error -interaction=nonstopmode", "DOT, dot -Tsvg -O"})
    void theRealToolAcceptsIt(ExportFormat format, String tool) throws Exception {
        assumeInstalled(tool.split(" ")[0]);
        Storyboard storyboard = storyboard(Systems.ATM, Model.FAILURES_DIVERGENCES, Systems.POLLS);
        for (Sheet sheet :
                List.of(AWKWARD, storyboard.pages(View.PRODUCT).get(1), storyboard.plain(View.NORMAL_FORM))) {
            Files.write(folder.resolve("picture" + format.type().extension()), render(sheet, format));
            String log = run(tool + " picture" + format.type().extension());

            assertThat(log).doesNotContain("Missing character", "Warning");
        }
    }

    @Test
    void aWitnessIsThePagesOfAPdfOrNumberedFiles() throws Exception {
        List<Sheet> pages =
                storyboard(Systems.ATM, Model.FAILURES, Systems.STOPS).pages(View.IMPLEMENTATION);
        Exporter exporter = new Exporter(Style.DEFAULT, new Monitor());

        assertThat(exporter.write(pages, ExportFormat.SVG, folder.resolve("w.svg")))
                .allMatch(Files::exists)
                .extracting(file -> file.getFileName().toString())
                .containsExactly("w-1.svg", "w-2.svg", "w-3.svg");
        try (PDDocument document = Loader.loadPDF(exporter.write(pages, ExportFormat.PDF, folder.resolve("w.pdf"))
                .get(0)
                .toFile())) {
            assertThat(document.getNumberOfPages()).isEqualTo(3);
            assertThat(new PDFTextStripper().getText(document)).contains("Step 2. In t2, impl is stable.");
        }
    }

    @Test
    void theReportKeepsUsersTextAsTextAndNeedsNothingElse() throws Exception {
        new Exporter(Style.DEFAULT, new Monitor())
                .writeReport(storyboard(Systems.ATM, Model.TRACES, AwkwardText.system()), folder.resolve("r.html"));

        assertThat(folder.resolve("r.html"))
                .content(UTF_8)
                .containsOnlyOnce("<script>")
                .contains("&lt;script&gt;alert(1)", "&lt;b&gt;spec ⊑T impl fails", "@body@ $1", "Normal form")
                .doesNotContain("<b>", "src=", "href=");
    }

    @Test
    void aLargeSystemIsMarkedAsPartial() throws Exception {
        Sheet sheet = storyboard(Systems.of("s a s"), Model.TRACES, Systems.chain(5000, "a", "b"))
                .witness(View.IMPLEMENTATION);

        assertThat(new String(render(sheet, ExportFormat.SVG), UTF_8))
                .contains(">5001<", "Partial: 8 of 5,002 states.");
    }

    @Test
    void nothingOverlapsOrIsClippedInAnyViewOfAnySample() {
        for (Example example : Example.values()) {
            Workspace workspace = example.workspace();
            List<Claim> claims = Stream.concat(
                            workspace.claims().stream(),
                            workspace.exercises().stream().map(Exercise::claim))
                    .filter(claim -> workspace.script().isEmpty())
                    .toList();
            for (Claim claim : claims) {
                Storyboard storyboard = new Storyboard(
                        Exhibit.of(
                                claim,
                                claim.systems().stream()
                                        .map(name -> workspace
                                                .drawing(name)
                                                .orElseThrow()
                                                .behaviour()
                                                .toLts()
                                                .orElseThrow())
                                        .toList(),
                                CheckOptions.DEFAULT,
                                new Monitor()),
                        Map.of(
                                View.SPECIFICATION,
                                workspace.placement(claim.systems().get(0)),
                                View.IMPLEMENTATION,
                                workspace.placement(View.IMPLEMENTATION.of(claim.systems()))),
                        Typesetting.USUAL,
                        new Monitor());
                storyboard
                        .views()
                        .forEach(
                                view -> isClear(storyboard.witness(view), example + ", " + claim.text() + ", " + view));
            }
        }
        isClear(AWKWARD, "awkward labels");
    }

    private static void isClear(Sheet sheet, String where) {
        if (sheet.artwork() instanceof Artwork.OfDiagram picture) {
            assertThat(Lies.in(picture.diagram())).as(where).isEmpty();
            assertThat(picture.diagram().arrows())
                    .as(where)
                    .allMatch(arrow -> sheet.bounds().contains(arrow.label()));
        }
    }

    /** {@code .ci/run} installs the tools, and insists on them. */
    private static void assumeInstalled(String tool) {
        assumeTrue(System.getenv("LOCKSTEP_NEEDS_TOOLS") != null
                || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, tool))));
    }

    private String run(String command) throws Exception {
        Process process = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }

    @Test
    void aProofIsTypesetWhateverItsTermsHold() throws Exception {
        assumeInstalled("pdflatex");
        Program program = Csp.parse(
                "channel a_b, é : {0..1}\nP = (a_b?x -> STOP [| {| a_b |} |] a_b.1 -> é$y -> STOP) \\ {a_b.1}");
        Lts lts = program.compile("P", new Monitor());
        Proofs proofs = new Proofs(program, "P", new Monitor());
        Files.writeString(
                folder.resolve("proof.tex"),
                ProofTex.document(Stream.of("tau", "a_b.0")
                        .flatMap(event -> proofs.about(Run.along(lts), event).stream())
                        .toList()));
        assertThat(run("pdflatex -halt-on-error -interaction=nonstopmode proof.tex"))
                .contains("1 page");
    }
}
