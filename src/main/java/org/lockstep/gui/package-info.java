/**
 * The window. {@code jobs}, {@code document}, {@code checking} and {@code guide} hold what the panels share, without
 * any control, and each uses only those before it. Each other subpackage is one panel, made of an FXML view in {@code
 * resources/gui}, a thin controller and, where it has logic of its own, a view model. {@link
 * org.lockstep.gui.MainWindow} only puts them together.
 *
 * <pre>{@code
 * MainWindow window = new MainWindow(stage, Settings.load(home), new DialogPrompts(stage));
 * window.show(List.of(Path.of("atm.aut"), Path.of("stops.aut")));
 * }</pre>
 */
@NullMarked
package org.lockstep.gui;

import org.jspecify.annotations.NullMarked;
