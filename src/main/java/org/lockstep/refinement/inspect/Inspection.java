package org.lockstep.refinement.inspect;

import java.util.Optional;
import org.lockstep.refinement.Result;

/** A result with its workings. A check of a property has none. */
public record Inspection(Result result, Optional<Exploration> exploration) {}
