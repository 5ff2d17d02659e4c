package org.lockstep.gui.document;

import java.util.Optional;
import org.lockstep.cspm.names.Footprint;
import org.lockstep.workspace.OwnSystems;

/**
 * An expression of a script, with all that its meaning depends on. Equal ones are the same process, in whichever version of the script.
 *
 * @param systems those of the workspace, if it may use any
 * @param revision that of the files which those may be linked to
 */
public record Basis(String expression, Footprint footprint, Optional<OwnSystems> systems, int revision) {}
