package org.nestwork.levels;

/**
 * A scale of the core, as groups of all the nodes.
 *
 * @param ids for each position
 * @param isPooled whether the small components are in the leftover, as they are above the main level
 */
record Lifted(Scale scale, int[] ids, boolean isPooled, boolean isOneGroup) {}
