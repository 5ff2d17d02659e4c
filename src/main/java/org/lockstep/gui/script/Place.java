package org.lockstep.gui.script;

import java.nio.file.Path;
import org.lockstep.cspm.assist.Range;

/** A stretch of one of a script's files, as that is now. */
record Place(Path file, Range range) {}
