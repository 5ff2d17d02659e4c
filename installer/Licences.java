import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Writes a file for each project of {@code installer/NOTICES.md} into a folder: its copyright, its licence, and what its jars say. */
public final class Licences {
    private static final Path SOURCES = Path.of("target", "licence-sources");
    private static final String PLUGIN = "org.codehaus.mojo:license-maven-plugin:2.4.0";

    /** Its licence file ends in the GPL 2 with the Classpath Exception, which a distribution's JDK may lack. */
    private static final String JAKARTA = "jakarta.annotation:jakarta.annotation-api:2.1.1";

    private Licences() {}

    public static void main(String[] args) throws Exception {
        for (String artifact : List.of(PLUGIN, JAKARTA)) {
            fetch(artifact);
        }
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (String row : Files.readAllLines(Path.of("installer/NOTICES.md"))) {
            if (row.startsWith("| ") && row.contains("`")) {
                List<String> cells =
                        Stream.of(row.split("\\|", -1)).map(String::strip).toList();
                String text = (cells.get(4).isEmpty() ? "" : "Copyright (c) " + cells.get(4) + "\n\n")
                        + licence(cells.get(3))
                        + ownNotices(cells.get(2));
                if (text.isBlank()) {
                    throw new IOException("there is no licence text for " + cells.get(1));
                }
                Files.writeString(
                        folder.resolve(cells.get(1).replaceAll("\\W+", "-") + ".txt"), cells.get(1) + "\n\n" + text);
            }
        }
    }

    private static void fetch(String artifact) throws Exception {
        String maven = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
        if (new ProcessBuilder(
                                maven,
                                "--quiet",
                                "--batch-mode",
                                "dependency:copy",
                                "-Dartifact=" + artifact,
                                "-DoutputDirectory=" + SOURCES)
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("Maven could not get " + artifact);
        }
    }

    private static String licence(String name) throws IOException {
        return switch (name) {
            case "In its jars" -> "";
            case "Apache 2.0" -> standard("apache_v2/license.txt");
            case "EPL 1.0" -> standard("epl_v1/license.txt");
            case "EPL 2.0" -> standard("epl_v2/license.txt");
            case "LGPL 3" -> standard("lgpl_v3/license.txt") + "\n" + standard("gpl_v3/license.txt");
            case "MIT" -> standard("mit/license.txt.ftl");
            case "BSD 2-Clause" -> standard("bsd_2/license.txt.ftl");
            case "BSD 3-Clause" -> standard("bsd_3/license.txt.ftl");
            case "GPL 2 with the Classpath Exception" ->
                entry(JAKARTA, "META-INF/LICENSE.md").replaceFirst("(?s).*?## +(?=The GNU General)", "");
            default -> throw new IOException("installer/Licences.java does not know the licence " + name);
        };
    }

    /** Without the template's own line for the copyright. */
    private static String standard(String file) throws IOException {
        return entry(PLUGIN, "META-INF/licenses/" + file)
                .replaceAll("Copyright \\(c\\) \\$.*\\R+", "")
                .replace("${organizationName}", "copyright holder");
    }

    private static String entry(String artifact, String name) throws IOException {
        try (JarFile jar =
                new JarFile(SOURCES.resolve(artifact.replaceFirst(".*?:", "").replace(':', '-') + ".jar")
                        .toFile())) {
            return read(jar, jar.getJarEntry(name));
        }
    }

    private static String ownNotices(String jars) throws IOException {
        Set<String> texts = new LinkedHashSet<>();
        try (Stream<Path> files = Files.list(Path.of("target", "lib"))) {
            for (Path file : files.sorted()
                    .filter(each ->
                            jars.contains("`" + each.getFileName().toString().replaceFirst("-\\d.*", "") + "`"))
                    .toList()) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    for (JarEntry entry : jar.stream()
                            .filter(each -> each.getName().matches("(?i).*(license|notice)(\\.txt)?|about\\.html"))
                            .toList()) {
                        texts.add("\n" + "-".repeat(72) + "\n\n" + read(jar, entry));
                    }
                }
            }
        }
        return String.join("", texts);
    }

    private static String read(JarFile jar, JarEntry entry) throws IOException {
        return new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
    }
}
