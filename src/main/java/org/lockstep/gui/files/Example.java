package org.lockstep.gui.files;

import java.util.Locale;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Product;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** The workspaces in {@code samples} that the Examples menu offers. */
public enum Example {
    CASH_MACHINE("The Cash Machine");

    private final String title;

    Example(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Workspace workspace() {
        String file = "samples/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + WorkspaceFile.EXTENSION;
        try {
            return WorkspaceFile.parse(file, Product.text(file));
        } catch (FileProblem problem) {
            throw new IllegalStateException("A bundled example is damaged", problem);
        }
    }
}
