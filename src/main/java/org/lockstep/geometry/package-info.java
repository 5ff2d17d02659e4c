/**
 * Points, boxes and curves in the plane, and the {@link org.lockstep.geometry.Placement} that a workspace stores and a
 * diagram is drawn from. One unit is one pixel at 100% zoom, and y grows downwards.
 *
 * <pre>{@code
 * Placement placement = Placement.NONE.withPositions(Map.of("s0", new Point(0, 0), "s1", new Point(120, 0)));
 * }</pre>
 */
@NullMarked
package org.lockstep.geometry;

import org.jspecify.annotations.NullMarked;
