/** How it is drawn: the one painter, its palettes, and the surface that it paints on. */
@NullMarked
package org.lockstep.diagram.paint;

import org.jspecify.annotations.NullMarked;
