package org.nestwork.search;

/**
 * Sets of nodes that stay together in several partitions.
 *
 * @param ofNodes each node's piece, from 0 with none unused
 * @param members one node of each piece
 */
public record Pieces(int[] ofNodes, int[] members, double[] volumes, double[] sizes) {
    public static Pieces of(int[] ofNodes, double[] volumes) {
        int[] members = new int[volumes.length];
        double[] sizes = new double[volumes.length];
        for (int node = 0; node < ofNodes.length; node++) {
            members[ofNodes[node]] = node;
            sizes[ofNodes[node]]++;
        }
        return new Pieces(ofNodes, members, volumes, sizes);
    }

    public int count() {
        return members.length;
    }
}
