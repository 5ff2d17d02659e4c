package org.lockstep.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;
import org.lockstep.cspm.ScriptWriter;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Format;
import org.lockstep.format.InternalSpelling;
import org.lockstep.format.Remark;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** Writes a system in whichever format a file's name asks for, a script included. */
public final class SystemOutput {
    private SystemOutput() {}

    /** Returns warnings of what the format's own tools would refuse. */
    public static List<Remark> write(Lts lts, Path file, InternalSpelling internal, Monitor monitor)
            throws FileProblem {
        if (!FileType.SCRIPT.matches(file)) {
            SystemFiles.write(lts, file, internal, monitor);
            return objections(lts, file);
        }
        monitor.begin(Phase.WRITING);
        AtomicFile.write(file, bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            ScriptWriter.write(lts, text, monitor);
            text.flush();
        });
        return List.of();
    }

    private static List<Remark> objections(Lts lts, Path file) {
        Format format = Format.of(file).orElse(Format.AUT);
        Optional<String> quoted = lts.alphabet().visible().stream()
                .filter(action -> format != Format.DOT && action.contains("\""))
                .findFirst()
                .map(action -> "mCRL2 cannot read the quote in the action " + Words.shorten(action, 60));
        Optional<String> foreign = lts.alphabet().visible().stream()
                .filter(action -> format == Format.AUT && action.chars().anyMatch(each -> each > '~'))
                .findFirst()
                .map(action -> "CADP reads only ASCII, and so not the action " + Words.shorten(action, 60));
        return Stream.concat(quoted.stream(), foreign.stream())
                .map(text -> Remark.warning(file + ": " + text + "; for that tool, rename the action or hide it"))
                .toList();
    }
}
