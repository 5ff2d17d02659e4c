package org.lockstep.workspace;

/** Where a system of a workspace comes from. */
public sealed interface Source permits Drawing, LinkedFile {}
