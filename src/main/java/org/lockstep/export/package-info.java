/**
 * Diagrams as files. A {@link org.lockstep.export.Sheet} is one finished picture, a {@link org.lockstep.export.Storyboard}
 * makes the sheets of a check, and the {@link org.lockstep.export.Exporter} writes them. SVG, PDF and PNG are surfaces
 * for the painter that also paints the screen. TikZ and DOT are sources that people go on editing, so they name their
 * nodes instead. The same input always gives the same bytes.
 *
 * <pre>{@code
 * Sheet sheet = Sheet.ofSystem(lts, Hiding.NOTHING, Placement.NONE, Typesetting.USUAL, monitor);
 * new Exporter(Style.DEFAULT, monitor).write(List.of(sheet), ExportFormat.PDF, Path.of("atm.pdf"));
 * }</pre>
 */
@NullMarked
package org.lockstep.export;

import org.jspecify.annotations.NullMarked;
