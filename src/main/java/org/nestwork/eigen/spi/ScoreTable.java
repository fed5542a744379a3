package org.nestwork.eigen.spi;

/**
 * What each edge adds to the log-likelihood of each of a node's groups. An edge's <em>end</em> is the group that it reaches
 * times the number of kinds, plus its kind as seen from there. Both tables have a row of groups for each end.
 *
 * @param mirrors for each kind of edge, its kind from the other end
 */
public record ScoreTable(float[] priors, float[] perEdge, float[] perWeight, int[] mirrors) {
    public ScoreTable {
        if (perEdge.length != priors.length * priors.length * mirrors.length || perWeight.length != perEdge.length) {
            throw new IllegalArgumentException("The tables need a value for each group and end");
        }
    }

    public int groupCount() {
        return priors.length;
    }

    public int endCount() {
        return priors.length * mirrors.length;
    }
}
