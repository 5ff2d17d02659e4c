/** Lockstep, a workbench for CSP refinement. The packages are described in {@code docs/architecture.md}. */
@NullMarked
package org.lockstep;

import org.jspecify.annotations.NullMarked;
