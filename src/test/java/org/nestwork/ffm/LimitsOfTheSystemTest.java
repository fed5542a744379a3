package org.nestwork.ffm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsOfTheSystemTest {
    @Test
    void nativeSolversNeedRoomInTheAddressSpace() {
        String status = "VmSize:\t 2000000 kB\n";
        assertThat(AddressSpace.problem("Max address space   2764800000   2764800000   bytes", status))
                .get()
                .asString()
                .contains("ulimit -v");
        assertThat(AddressSpace.problem("Max address space   9000000000   unlimited   bytes", status))
                .isEmpty();
        assertThat(AddressSpace.problem("Max address space   unlimited   unlimited   bytes", status))
                .isEmpty();
    }

    @Test
    void aFolderThatCannotBeRemovedIsNoFailure(@TempDir Path folder) throws IOException {
        Path kernel = Files.createFile(folder.resolve("kernel.so"));
        Files.createFile(folder.resolve(".nfs0001"));
        KernelLibrary.remove(kernel, folder);
        assertThat(kernel).doesNotExist();
    }
}
