package org.nestwork.groups;

/** The join of the clusters around two groups, with the strength between them and their volumes' product. */
public record Merge(int first, int second, double strength, double volumeProduct) {
    public double density() {
        return strength == 0 ? 0 : strength / volumeProduct;
    }
}
