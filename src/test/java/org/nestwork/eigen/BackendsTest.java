package org.nestwork.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nestwork.eigen.ChildJvm.NATIVE_ACCESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.backend.Engine;
import org.nestwork.eigen.spi.SolverException;
import org.nestwork.ffm.Natives;
import org.nestwork.parallel.Workers;

/** The choice of back end. A library is looked for once in a JVM, so each broken setting gets a JVM of its own. */
class BackendsTest {
    @TempDir
    Path folder;

    /** Solves a problem with the automatic choice, and on request goes on to the native one and the diagnosis. */
    static final class Child {
        public static void main(String[] arguments) {
            Solvers solvers = Engine.automatic(new Workers(1)).solvers();
            int count = KnownSpectrum.hypercube(6)
                    .search(solvers, 1e-6, 1)
                    .allAbove(3, 64)
                    .count();
            System.out.println(
                    count + " pairs, ARPACK " + solvers.isSparseNative() + ", LAPACK " + solvers.isDenseNative());
            if (Boolean.getBoolean("diagnose")) {
                try {
                    Engine.nativeOnly(new Workers(1)).solvers();
                } catch (SolverException e) {
                    System.out.println("Refused: " + e.getMessage());
                }
                Natives.diagnose().forEach(System.out::println);
            }
        }

        private Child() {}
    }

    private static String outputWith(String... options) throws IOException, InterruptedException {
        return ChildJvm.output(Child.class, Map.of(), options);
    }

    @Test
    void usableLibrariesAreReportedAsSuch() {
        assertThat(BackEnd.NATIVE.solvers().isSparseNative()).isTrue();
        assertThat(Natives.diagnose())
                .contains(
                        "Sparse solver: native (ARPACK), self-test passed",
                        "Dense solver: native (LAPACK), self-test passed")
                .filteredOn(line -> line.endsWith(": loaded"))
                .hasSize(3);
    }

    @Test
    @EnabledForJreRange(minVersion = 24)
    void eachWrongPathIsReportedWithItsCauseAndItsRemedy() throws Exception {
        Path absent = folder.resolve("absent.so");
        Path text = Files.writeString(folder.resolve("text.so"), "no library ".repeat(20));
        Path other = Path.of(System.getProperty("sun.boot.library.path"), System.mapLibraryName("java"));
        assertThat(outputWith(
                        NATIVE_ACCESS,
                        "-Ddiagnose=true",
                        "-Dnestwork.arpack=" + absent,
                        "-Dnestwork.lapacke=" + text,
                        "-Dnestwork.cblas=" + other))
                .startsWith("7 pairs, ARPACK false, LAPACK false")
                .contains("Refused: ARPACK is not usable (" + absent + ": not found")
                .containsSubsequence("ARPACK (", absent + ": not found", "NESTWORK_ARPACK", "To install")
                .containsSubsequence("LAPACKE (", text + ": not a shared library", "NESTWORK_LAPACKE", "To install")
                .containsSubsequence(
                        "CBLAS (", other + ": lacks the symbol cblas_dsyrk", "NESTWORK_CBLAS", "To install");
    }

    @Test
    void theTwoSolversFallBackSeparatelyAndWithoutNoise() throws Exception {
        assertThat(BackEnd.NATIVE.solvers().isDenseNative()).isTrue();
        Path absent = folder.resolve("absent.so");
        assertThat(outputWith(NATIVE_ACCESS, "-Dnestwork.arpack=" + absent).lines())
                .containsExactly("7 pairs, ARPACK false, LAPACK true");
        assertThat(outputWith(NATIVE_ACCESS, "-Dnestwork.lapacke=" + absent).lines())
                .containsExactly("7 pairs, ARPACK true, LAPACK false");
    }

    @Test
    void withoutNativeAccessTheJavaSolversRunWithoutAWarning() throws Exception {
        assertThat(outputWith().lines()).containsExactly("7 pairs, ARPACK false, LAPACK false");
    }

    @Test
    @EnabledForJreRange(minVersion = 24)
    void deniedNativeAccessIsExplained() throws Exception {
        assertThat(outputWith("--illegal-native-access=deny", "-Ddiagnose=true"))
                .containsSubsequence("7 pairs", "Refused: ", "native access is denied", NATIVE_ACCESS);
    }
}
