import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds this platform's installers into {@code target/installer}. Run from the top: {@code java installer/Installers.java}. */
public final class Installers {
    private static final String MODULES = "java.desktop,java.logging,java.naming,java.scripting,jdk.unsupported";
    private static final String DESCRIPTION = "A desktop workbench for CSP refinement";
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    private static final Path OUT = Path.of("target", "installer");
    private static final Path WORK = Path.of("target", "installer-work");
    private static final Path ICON = Path.of("resources", "gui", "icon.png");
    private static final Path APP = WORK.resolve("app");
    private static final Path RUNTIME = WORK.resolve("runtime");

    private static final Path ASSOCIATIONS = WORK.resolve("associations");

    private Installers() {}

    public static void main(String[] args) throws Exception {
        for (Path folder : List.of(OUT, WORK, Path.of("target", "lib"))) {
            delete(folder);
        }
        run(WINDOWS ? "mvn.cmd" : "mvn", "--quiet", "--batch-mode", "package", "-DskipTests");
        String version;
        try (JarFile jar = new JarFile("target/lockstep.jar")) {
            version = jar.getManifest().getMainAttributes().getValue("Implementation-Version");
        }
        gather();
        run(tool("java"), "installer/Licences.java", APP.resolve("licences"));
        run(tool("java"), "-cp", "target/lockstep.jar", "org.lockstep.cli.Associations", ASSOCIATIONS);
        run(
                tool("jlink"),
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME);
        run(RUNTIME.resolve("bin/java"), "-Xshare:dump");
        jpackage("app-image", version, WORK);
        Path image = WORK.resolve(MAC ? "Lockstep.app" : WINDOWS ? "Lockstep" : "lockstep");
        String platform = (WINDOWS ? "windows-" : MAC ? "macos-" : "linux-") + System.getProperty("os.arch");
        if (!WINDOWS && !MAC) {
            launchByScript(image);
        }
        Files.createDirectories(OUT);
        run(
                "tar",
                "-caf",
                OUT.resolve("lockstep-" + version + "-" + platform + (WINDOWS ? ".zip" : ".tar.gz")),
                "-C",
                WORK,
                image.getFileName());
        if (WINDOWS || MAC) {
            jpackage(WINDOWS ? "msi" : "dmg", version, OUT);
        } else if (new File("/usr/bin/dpkg-deb").canExecute()) {
            deb(image, version);
        }
        files(OUT).forEach(System.out::println);
    }

    /** Unlike jpackage's launcher, the script sees to a UTF-8 locale. */
    private static void launchByScript(Path image) throws IOException {
        Path script = image.resolve("lib/app/lockstep");
        copy(Path.of("installer/lockstep"), script);
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.delete(image.resolve("bin/lockstep"));
        Files.createSymbolicLink(image.resolve("bin/lockstep"), Path.of("../lib/app/lockstep"));
    }

    /** Collects what is shipped. A library that the notices do not name stops the build. */
    private static void gather() throws IOException {
        String notices = Files.readString(Path.of("installer/NOTICES.md"));
        for (Path jar : files(Path.of("target/lib"))) {
            String name = jar.getFileName().toString().replaceFirst("-\\d.*", "");
            if (!notices.contains("`" + name + "`")) {
                throw new IOException("installer/NOTICES.md does not name " + name);
            }
        }
        for (String part : List.of(
                "target/lockstep.jar",
                "target/lib",
                "samples",
                "docs",
                "README.md",
                "LICENSE",
                "installer/NOTICES.md")) {
            copy(Path.of(part), APP.resolve(Path.of(part).getFileName()));
        }
    }

    private static void jpackage(String type, String version, Path destination) throws Exception {
        List<Object> command = new ArrayList<>(List.of(
                tool("jpackage"),
                "--type",
                type,
                "--dest",
                destination,
                "--name",
                WINDOWS || MAC ? "Lockstep" : "lockstep",
                "--app-version",
                version,
                "--description",
                DESCRIPTION,
                "--vendor",
                "Lockstep",
                "--icon",
                icon(),
                "--input",
                APP,
                "--main-jar",
                "lockstep.jar",
                "--runtime-image",
                RUNTIME,
                "--java-options",
                "-XX:MaxRAMPercentage=80",
                "--java-options",
                "--enable-native-access=ALL-UNNAMED"));
        if (Runtime.version().feature() >= 23) {
            // JavaFX 21 draws through sun.misc.Unsafe.
            command.addAll(List.of("--java-options", "--sun-misc-unsafe-memory-access=allow"));
        }
        if (WINDOWS) {
            // Windows ignores letter case, so the console launcher cannot be called lockstep too.
            command.addAll(List.of(
                    "--add-launcher",
                    "lockstep-cli="
                            + Files.writeString(
                                    WORK.resolve("console.properties"),
                                    "win-console=true\n"
                                            + (Runtime.version().feature() > 17 ? "win-menu=false\n" : ""))));
        }
        if (!type.equals("app-image")) {
            command.addAll(List.of("--license-file", "LICENSE"));
            command.addAll(
                    WINDOWS
                            ? List.of(
                                    "--win-menu",
                                    "--win-dir-chooser",
                                    "--win-upgrade-uuid",
                                    "6f1c0c1e-5b57-4d0e-9a53-2f6d7c41b8aa")
                            : List.of());
            for (Path file : files(ASSOCIATIONS)) {
                if (file.toString().endsWith(".properties")) {
                    command.addAll(List.of("--file-associations", file));
                }
            }
        }
        run(command.toArray());
    }

    /** jpackage's own .deb leaves out GTK, and its scripts fail where no desktop is installed, so the image is packed here. */
    private static void deb(Path image, String version) throws Exception {
        Path root = WORK.resolve("deb");
        copy(Path.of("installer/debian"), root);
        fill(root.resolve("usr/share/applications/lockstep.desktop"), "media-types.txt");
        fill(root.resolve("usr/share/mime/packages/lockstep.xml"), "mime-types.xml");
        Files.createDirectories(root.resolve("opt"));
        run("cp", "-a", image, root.resolve("opt"));
        Path classes = Files.write(root.resolve("opt/lockstep/lib/app/classes.txt"), startupClasses());
        // Installing goes on quietly without an archive, so a list that cannot be archived must fail here.
        run(
                RUNTIME.resolve("bin/java"),
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + WORK.resolve("trial.jsa"),
                "-cp",
                APP.resolve("lockstep.jar"));

        copy(ICON, root.resolve("usr/share/icons/hicolor/256x256/apps/lockstep.png"));
        copy(Path.of("LICENSE"), root.resolve("usr/share/doc/lockstep/copyright"));
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("usr/bin")).resolve("lockstep"),
                Path.of("/opt/lockstep/lib/app/lockstep"));
        for (String script : List.of("DEBIAN/postinst", "DEBIAN/prerm")) {
            Files.setPosixFilePermissions(root.resolve(script), PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        String architecture = run("dpkg", "--print-architecture").strip();
        Path control = root.resolve("DEBIAN/control");
        Files.writeString(
                control,
                Files.readString(control)
                        .replace("@version@", version)
                        .replace("@architecture@", architecture)
                        .replace("@size@", run("du", "-sk", root).split("\\s")[0])
                        .replace("@libraries@", String.join(", ", runtimeLibraries())));
        run("chmod", "-R", "u=rwX,go=rX", root);
        run(
                "dpkg-deb",
                "--root-owner-group",
                "-Zgzip",
                "--build",
                root,
                OUT.resolve("lockstep_" + version + "_" + architecture + ".deb"));
    }

    /** Puts a file of the associations where a template names it between at signs. */
    private static void fill(Path template, String name) throws IOException {
        Files.writeString(
                template,
                Files.readString(template).replace("@" + name + "@", Files.readString(ASSOCIATIONS.resolve(name))));
    }

    /** What to archive: the classes that some commands load and, since no window can be opened here, all of the window's. */
    private static Set<String> startupClasses() throws Exception {
        Set<String> lines = new LinkedHashSet<>(Files.readAllLines(RUNTIME.resolve("lib/classlist")));
        Path list = WORK.resolve("loaded.txt");
        for (String command : List.of(
                "check --json samples/ladder.lockstep",
                "check --line 21 samples/scheduler.csp",
                "check -m T samples/atm.aut samples/stops.aut",
                "check -m T samples/buffers.csp#CHAIN samples/buffers.csp#CHAIN",
                "export samples/atm.aut samples/stops.aut -o target/installer-work/report.html")) {
            run(Stream.concat(
                            Stream.of(
                                    RUNTIME.resolve("bin/java"),
                                    "-XX:DumpLoadedClassList=" + list,
                                    "-jar",
                                    APP.resolve("lockstep.jar")),
                            Stream.of(command.split(" ")))
                    .toArray());
            lines.addAll(Files.readAllLines(list));
        }
        for (Path file : files(APP)) {
            if (file.getFileName()
                    .toString()
                    .matches("(lockstep|javafx|gs-|ikonli|richtextfx|flowless|reactfx).*jar")) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.matches("[^-]*\\.class"))
                            .forEach(name -> lines.add(name.replace(".class", "")));
                }
            }
        }
        // Eclipse signs its jars. Their classes cannot be archived, and naming their lambdas crashes JDK 17.
        return lines.stream()
                .filter(line -> !line.contains("org/eclipse/"))
                .map(line -> line.replaceFirst(" id: \\d+", ""))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The packages that the runtime links to. A distribution's JDK needs more of them than a self-contained one. */
    private static Set<String> runtimeLibraries() throws Exception {
        Set<String> packages = new TreeSet<>();
        for (String library : List.of("server/libjvm", "libzip", "libfontmanager", "liblcms", "libjavajpeg")) {
            for (String line : run("ldd", RUNTIME.resolve("lib/" + library + ".so"))
                    .lines()
                    .toList()) {
                if (line.matches(".* => /(usr/)?lib.*") && !line.contains("/jvm/")) {
                    packages.add(run("dpkg", "--search", "*/" + line.strip().split(" ")[0])
                            .lines()
                            .filter(owner -> owner.matches("[^ ]+:\\w+: .*"))
                            .findFirst()
                            .orElseThrow()
                            .split(":")[0]);
                }
            }
        }
        return packages;
    }

    /** The icon files of Windows and macOS can each hold one PNG of 256 pixels. */
    private static Path icon() throws IOException {
        byte[] png = Files.readAllBytes(ICON);
        if (WINDOWS) {
            ByteBuffer ico = ByteBuffer.allocate(22 + png.length)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0});
            return Files.write(
                    WORK.resolve("lockstep.ico"),
                    ico.putInt(png.length).putInt(22).put(png).array());
        }
        ByteBuffer icns = ByteBuffer.allocate(16 + png.length)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length);
        icns.put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png);
        return MAC ? Files.write(WORK.resolve("lockstep.icns"), icns.array()) : ICON;
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    /** Returns what the command printed. If it fails, shows that and ends the build. */
    private static String run(Object... command) throws IOException, InterruptedException {
        List<String> words = Stream.of(command).map(Object::toString).toList();
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            System.err.println(output + "This failed: " + String.join(" ", words));
            System.exit(1);
        }
        return output;
    }

    private static List<Path> files(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
    }

    private static void delete(Path top) throws IOException {
        try (Stream<Path> all = Files.exists(top) ? Files.walk(top) : Stream.of()) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                path.toFile().setWritable(true);
                Files.delete(path);
            }
        }
    }
}
