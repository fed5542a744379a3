package org.nestwork.groups;

/** The edges at each node. */
public interface Neighbors {
    int degree(int node);

    int neighbor(int node, int position);

    double weight(int node, int position);
}
