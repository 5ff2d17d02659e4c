package org.lockstep.cli;

import java.nio.file.Path;
import org.lockstep.course.Handout;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.SheetPage;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.SystemFiles;
import org.lockstep.format.Text;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** {@code lockstep export --sheet}: exercises as a page to print, or as a workspace to hand out. */
final class SheetExport {
    private SheetExport() {}

    static ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        Path output = invocation.output();
        boolean page = ExportFormat.REPORT.matches(output);
        if (arguments.operands().size() != 1) {
            throw new UsageError("--sheet takes one workspace");
        }
        if (!page && (!FileType.WORKSPACE.matches(output) || arguments.has(Option.ANSWERS))) {
            throw new UsageError("write a sheet as .html or, without --answers, as " + FileType.WORKSPACE.extension());
        }
        Path file = SystemAddress.path(arguments.operands().get(0));
        WorkspaceFile sheet = WorkspaceFile.read(file);
        invocation.spare(output);
        invocation.tell(sheet.remarks());
        Workspace fresh = Handout.fresh(
                sheet.workspace(),
                file.toString(),
                Text.canonical(arguments.value(Option.STUDENT).orElse("").strip()),
                invocation.monitor());
        if (page) {
            new SheetPage(fresh, SystemFiles.stem(file), invocation.monitor())
                    .write(arguments.has(Option.ANSWERS) ? SheetPage.Below.ANSWER : SheetPage.Below.ROOM, output);
        } else {
            invocation.tell(Handout.write(fresh, output));
        }
        invocation.terminal().print(output.toString());
        return ExitStatus.HOLDS;
    }
}
