/**
 * The user's document: named systems, a script, assertions, exercises and notes. A {@link org.lockstep.workspace.Workspace} is an
 * immutable value, so an edit is a function and undo is a list of earlier values.
 *
 * <pre>{@code
 * Workspace workspace = WorkspaceFile.read(Path.of("course.lockstep")).workspace();
 * SystemLoader loader = new SystemLoader(workspace, "course.lockstep", ReadOptions.DEFAULT, monitor);
 * Lts specification = loader.load("Spec").lts();
 * }</pre>
 */
@NullMarked
package org.lockstep.workspace;

import org.jspecify.annotations.NullMarked;
