package org.nestwork.graph;

/**
 * Where a {@link Placer} puts a new node.
 *
 * @param group the most probable group
 * @param confidence its probability under the block model times the group's support, from 0 to 1
 * @param knownNeighbors how many distinct neighbours the result knew; with none, the group is a guess from sizes alone
 */
public record Placement(Group group, double confidence, int knownNeighbors) {}
