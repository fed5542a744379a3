package org.nestwork.hessian;

/** The sign of the Bethe Hessian's parameter, and the kind of group that it reveals. */
public enum Side {
    ASSORTATIVE,
    DISASSORTATIVE;

    public int sign() {
        return this == ASSORTATIVE ? 1 : -1;
    }

    public Side other() {
        return this == ASSORTATIVE ? DISASSORTATIVE : ASSORTATIVE;
    }
}
