package org.nestwork.groups;

/** The sign of the Bethe Hessian's parameter, and the kind of group that it reveals. */
enum Side {
    ASSORTATIVE,
    DISASSORTATIVE;

    int sign() {
        return this == ASSORTATIVE ? 1 : -1;
    }

    Side other() {
        return this == ASSORTATIVE ? DISASSORTATIVE : ASSORTATIVE;
    }
}
