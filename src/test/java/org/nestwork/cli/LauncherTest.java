package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/nestwork in a mock checkout, with stand-ins for Maven and for the JDK. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout() {
        return folder.resolve("my checkout");
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    @BeforeEach
    void setUp() throws IOException {
        script(checkout().resolve("bin/nestwork"), Files.readString(Path.of("bin/nestwork")));
        Files.copy(Path.of("bin/launch.sh"), checkout().resolve("bin/launch.sh"));
        Files.copy(Path.of("bin/jvm.sh"), checkout().resolve("bin/jvm.sh"));
        Files.createDirectories(checkout().resolve("src/main"));
        Files.createFile(checkout().resolve("pom.xml"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/bin/nestwork"));
        script(folder.resolve("jdk/bin/javac"), "");
        script(
                folder.resolve("jdk/bin/java"),
                "#!/bin/sh\nprintf '%s\\n' \"threads $OPENBLAS_NUM_THREADS\" \"$@\"; cat");
        Files.writeString(folder.resolve("jdk/release"), "IMPLEMENTOR=\"A B\"\nJAVA_VERSION=\"25.0.1\"\n");
        script(
                folder.resolve("tools/mvn"),
                "#!/bin/sh\ncat; echo noise; echo build >>builds; sleep 0.2; : >target/launcher/nestwork.jar");
    }

    private Process start() throws IOException {
        return start("-Xmx1g -Da=b");
    }

    private Process start(String options) throws IOException {
        ProcessBuilder launcher =
                new ProcessBuilder(folder.resolve("link").toString(), "detect", "a b").directory(folder.toFile());
        launcher.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        launcher.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        launcher.environment().put("NESTWORK_JAVA_OPTS", options);
        launcher.environment().remove("OPENBLAS_NUM_THREADS");
        return launcher.redirectInput(
                        Files.writeString(folder.resolve("input"), "1 2\n").toFile())
                .start();
    }

    private static String output(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return out;
    }

    @Test
    void passesItsArgumentsAndStreamsOnUntouched() throws Exception {
        assertThat(output(start()).lines())
                .startsWith("threads 1", "--enable-native-access=ALL-UNNAMED")
                .containsSequence("-Xmx1g", "-Da=b")
                .endsWith("org.nestwork.cli.Main", "detect", "a b", "1 2");
    }

    @Test
    void leavesOutOptionsThatClashWithTheUsers() throws Exception {
        assertThat(output(start(""))).contains("UseSerialGC", "-Xms").doesNotContain("AOTCache");
        assertThat(output(start("-Xmx64m"))).contains("UseSerialGC").doesNotContain("-Xms", "-Xmn");
        assertThat(output(start("-XX:+UseG1GC"))).doesNotContain("UseSerialGC", "-Xmn");
    }

    @Test
    void usesOnlyACacheWhoseTrainingSucceeded() throws Exception {
        String java = "#!/bin/sh\ncase $* in *AOTCacheOutput*) : >training.aot; exit %d;; esac; echo \"$@\"";
        script(folder.resolve("jdk/bin/java"), java.formatted(1));
        assertThat(output(start())).doesNotContain("AOTCache", "training");
        script(folder.resolve("jdk/bin/java"), java.formatted(0));
        Files.delete(checkout().resolve("target/launcher/built"));
        assertThat(output(start())).contains("-XX:AOTCache=").doesNotContain("training");
        assertThat(output(start("-Xshare:off"))).doesNotContain("AOTCache");
    }

    @Test
    void buildsOnceForEachChange() throws Exception {
        Process first = start();
        output(start());
        output(first);
        assertThat(checkout().resolve("builds")).hasContent("build");
        Files.setLastModifiedTime(checkout().resolve("target/launcher/built"), FileTime.fromMillis(0));
        output(start());
        assertThat(checkout().resolve("builds")).hasContent("build\nbuild");
    }

    @Test
    void aFailedBuildShowsItsLogAndFreesTheLock() throws Exception {
        script(folder.resolve("tools/mvn"), "#!/bin/sh\necho broken; exit 3");
        Process process = start();
        assertThat(process.getErrorStream()).asString(UTF_8).contains("broken", "The build failed");
        assertThat(process.getInputStream()).isEmpty();
        assertThat(process.waitFor()).isOne();
        assertThat(checkout().resolve("target").toFile().list()).containsExactly("launcher");
    }
}
