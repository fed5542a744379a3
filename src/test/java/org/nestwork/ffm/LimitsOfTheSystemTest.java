package org.nestwork.ffm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.eigen.spi.SolverException;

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
    void librariesAreNotUnpackedWhereOthersCanWrite(@TempDir Path folder) throws IOException {
        Path home = Unpacked.home(folder);
        assertThat(Unpacked.home(folder)).isEqualTo(home);
        assertThat(folder.toFile().list()).hasSize(1);
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(Unpacked.home(folder)).isNotEqualTo(home);
        Files.delete(home);
        Files.createSymbolicLink(home, Files.createTempDirectory(folder, "elsewhere"));
        assertThat(Unpacked.home(folder)).isNotEqualTo(home);
    }

    @Test
    void refusedNativeMemoryIsReportedWithItsAmount() {
        try (Arena arena = Arena.ofConfined()) {
            assertThatThrownBy(() -> NativeMemory.doubles(arena, 1L << 57))
                    .isInstanceOfSatisfying(
                            SolverException.class,
                            e -> assertThat(e.isTooLarge()).isTrue())
                    .hasMessageContaining((1L << 40) + " MB of native memory");
        }
    }
}
