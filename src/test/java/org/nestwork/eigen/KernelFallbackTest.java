package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.nestwork.eigen.ChildJvm.NATIVE_ACCESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.HierarchyDetector;
import org.nestwork.ffm.Natives;

/** Without the C kernel the groups are still found, and the diagnosis says why. */
class KernelFallbackTest {
    @TempDir
    Path folder;

    static final class Child {
        public static void main(String[] arguments) {
            ClearGroups groups = new ClearGroups(4, 40);
            System.out.println(
                    "found " + groups.areFinestIn(HierarchyDetector.create().detect(groups.graph(1))));
            Natives.diagnose().forEach(System.out::println);
        }

        private Child() {}
    }

    @BeforeEach
    void needsTheKernel() {
        assumeTrue(Natives.kernelProblem().isEmpty(), () -> "Skipped: " + Natives.kernelProblem());
    }

    private static void assertDiagnosis(String option, String... phrases) throws Exception {
        assertThat(ChildJvm.output(Child.class, Map.of(), NATIVE_ACCESS, option))
                .contains("found true")
                .contains(phrases);
    }

    @Test
    void theKernelIsUnpackedOnceAndMendedIfItChanges() throws Exception {
        assertDiagnosis("-Djava.io.tmpdir=" + folder, "Block kernel: native");
        Path kernel = onlyFile();
        byte[] content = Files.readAllBytes(kernel);
        Files.setLastModifiedTime(kernel, FileTime.fromMillis(0));
        assertDiagnosis("-Djava.io.tmpdir=" + folder, "Block kernel: native");
        assertThat(Files.getLastModifiedTime(onlyFile()).toMillis()).isZero();
        Files.write(kernel, new byte[content.length]);
        assertDiagnosis("-Djava.io.tmpdir=" + folder, "Block kernel: native");
        assertThat(onlyFile()).hasBinaryContent(content);
    }

    private Path onlyFile() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            List<Path> files = paths.filter(Files::isRegularFile).toList();
            assertThat(files).hasSize(1);
            return files.getFirst();
        }
    }

    @Test
    void noFolderToUnpackIn() throws Exception {
        assertDiagnosis("-Djava.io.tmpdir=" + folder.resolve("absent"), "Block kernel: Java", "cannot be unpacked");
    }

    @Test
    void anotherPlatform() throws Exception {
        assertDiagnosis("-Dos.arch=other", "Block kernel: Java", "this build has no kernel-");
    }

    @Test
    void aFileThatIsNoLibrary() throws Exception {
        Path text = Files.writeString(folder.resolve("text.so"), "text ".repeat(99));
        assertDiagnosis("-Dnestwork.kernel=" + text, "Block kernel: Java", "not a shared library");
    }

    @Test
    void aBuildWithoutACompilerRecordsTheReason() throws Exception {
        ProcessBuilder build = new ProcessBuilder("sh", "native/build", folder.toString());
        build.environment().put("CC", folder.resolve("absent").toString());
        ChildJvm.output(build);
        assertThat(folder.resolve("kernel-missing.txt")).content().contains("no C compiler");
    }
}
