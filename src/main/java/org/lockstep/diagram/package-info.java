/**
 * What is drawn, where, and how. A system, a normal form or a product becomes a {@link org.lockstep.diagram.figure.Figure};
 * a placement, the user's or the automatic one, makes that a {@link org.lockstep.diagram.layout.Diagram}; and the one {@link
 * org.lockstep.diagram.paint.Painter} puts it on any {@link org.lockstep.diagram.paint.Surface}.
 *
 * <pre>{@code
 * Figure figure = new SystemFigures(lts, lts, Wording.FULL, monitor).whole();
 * Diagram diagram = AutomaticLayout.of(figure, Room.PAGE, monitor);
 * new Painter(surface, Palette.LIGHT).paint(diagram, Highlights.NONE);
 * }</pre>
 */
@NullMarked
package org.lockstep.diagram;

import org.jspecify.annotations.NullMarked;
