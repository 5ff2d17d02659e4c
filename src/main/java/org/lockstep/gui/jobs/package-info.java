/**
 * How work and news travel in the window: {@link org.lockstep.gui.jobs.Jobs} off the FX thread and back, a {@link
 * org.lockstep.gui.jobs.Feed} from one model to the next, and notices to the user.
 *
 * <pre>{@code
 * jobs.foreground().start(job -> read(file, job.monitor()), this::show, notices::report);
 * }</pre>
 */
@NullMarked
package org.lockstep.gui.jobs;

import org.jspecify.annotations.NullMarked;
