package org.lockstep.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.lockstep.base.Phase;
import org.lockstep.cspm.ScriptWriter;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.InternalSpelling;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** Writes a system in whichever format a file's name asks for, a script included. */
public final class SystemOutput {
    private SystemOutput() {}

    public static void write(Lts lts, Path file, InternalSpelling internal, Monitor monitor) throws FileProblem {
        if (!FileType.SCRIPT.matches(file)) {
            SystemFiles.write(lts, file, internal, monitor);
            return;
        }
        monitor.begin(Phase.WRITING);
        AtomicFile.write(file, bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            ScriptWriter.write(lts, text, monitor);
            text.flush();
        });
    }
}
