package org.nestwork.io.packed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackingTest {
    @Test
    void aFullHeapIsNoDamageHoweverALibraryWrapsIt() {
        assertThat(Packing.PARQUET.damage(new IllegalStateException(new OutOfMemoryError("Java heap space"))))
                .hasMessageContaining("do not fit in a heap")
                .hasMessageNotContaining("damaged");
    }
}
