package org.lockstep.gui.editor;

import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.gui.canvas.Tool;

/** A drag that shows itself by painting over the diagram. */
interface Sketch extends Tool.Drag {
    /** Paints nothing before the first move, nor after the release. */
    void paint(Surface surface, Palette palette);
}
