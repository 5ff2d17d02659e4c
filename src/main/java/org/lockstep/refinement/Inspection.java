package org.lockstep.refinement;

import java.util.Optional;

/** A result with its workings. A check of a property has none. */
public record Inspection(Result result, Optional<Exploration> exploration) {}
