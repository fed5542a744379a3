package org.nestwork.groups;

import org.nestwork.graph.Evidence;
import org.nestwork.graph.Spectrum;

/**
 * A finest partition, with what speaks for it.
 *
 * @param ids each node's group, from 0 with none unused
 * @param mainCount the groups from this id on are small components, which have no say in the levels
 */
public record Groups(int[] ids, int mainCount, double[] confidences, Evidence evidence, Spectrum spectrum) {}
