package org.nestwork.graph;

/** Why the answer is one group. */
public enum NoStructure {
    /** No division describes the graph better than its degrees alone. */
    CHANCE("chance explains the graph"),
    /** As {@link #CHANCE}, on a graph so small that real groups might not show. */
    TOO_SMALL("the graph is too small to tell, and chance explains such a graph"),
    /** The graph can be divided, like a grid or a cloud of points, but no boundary would be found again. */
    CONTINUUM("the graph is a continuum, with no boundary that would be found again");

    private final String explanation;

    NoStructure(String explanation) {
        this.explanation = explanation;
    }

    /** {@return the reason in one line for people to read, without a capital or a full stop} */
    public String explanation() {
        return explanation;
    }
}
