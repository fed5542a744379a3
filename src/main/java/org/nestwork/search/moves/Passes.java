package org.nestwork.search.moves;

import org.nestwork.sources.Fold;
import org.nestwork.sparse.Adjacency;

/**
 * The hot loops of local moves. Each call works on one block, and threads may work on different blocks at once. Every
 * implementation gives the same bits.
 */
public interface Passes {
    /** The most entries for one native call, which then takes about a millisecond. */
    int LONGEST_CALL = 1 << 18;

    /**
     * Moves each due unit of a block to the neighbouring group, or the new one, that raises the modularity most. It sees the
     * block's own moves at once, and no others.
     *
     * @return the gain, in units of weight
     */
    double propose(Adjacency rows, Sweep sweep, Visit visit, Scratch scratch);

    /**
     * Writes the rows of some groups in the quotient graph to the scratch, without the diagonal.
     *
     * @param members all units by ascending group, of which those from {@code from} up to {@code to} are whole groups
     * @param lengths gets the length of each of those groups' rows, at the group's number plus 1
     * @return the number of entries written
     */
    int contract(Adjacency rows, int[] ids, int[] members, int from, int to, int[] lengths, Scratch scratch);

    /**
     * Writes some rows to the scratch, without the edges of a fold.
     *
     * @param lengths gets the length of each row, at its number plus 1
     * @return the number of entries written
     */
    int thin(Adjacency rows, Fold fold, int from, int to, int[] lengths, Scratch scratch);

    /** As {@link #thin}, without the edges between different groups. */
    int confine(Adjacency rows, int[] ids, int from, int to, int[] lengths, Scratch scratch);
}
