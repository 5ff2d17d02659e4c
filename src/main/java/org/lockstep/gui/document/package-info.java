/**
 * What the user has open, with its files and settings. Each change to the workspace, its script or a linked file gives a
 * new {@link org.lockstep.gui.document.Edition}, which a job may keep. All else is for the FX thread.
 *
 * <pre>{@code
 * Subject subject = library.edition().get().subject("SYSTEM");
 * slot.start(job -> subject.await(job.monitor()), this::show, notices::report);
 * }</pre>
 */
@NullMarked
package org.lockstep.gui.document;

import org.jspecify.annotations.NullMarked;
