package org.nestwork.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    private static final Path CHROMIUM = Path.of("/usr/bin/chromium");

    @TempDir
    Path folder;

    @Test
    void aReaderCanClickTypeAndUseTheKeysOnANarrowScreen() throws Exception {
        assumeTrue(Files.isExecutable(CHROMIUM), "Skipped: the report's page is tested in " + CHROMIUM);
        Path page = folder.resolve("page.html");
        Cliques.report().write(page);
        addVisitor(page);
        assertThat(open(page).lines())
                .contains(
                        "click Level 2, group 0: 8 nodes",
                        "members n9|n11|n0|n3|n6|n2|n5|n8",
                        "make-up blue|4|red|3|no label|1",
                        "supports 0.70|0.65",
                        "keys Level 1, group 2: 4 nodes",
                        "path Level 1, group 1 (leftover)|Level 2, group 1|All nodes",
                        "hostile true, images 0",
                        "styled grid",
                        "overflow false",
                        "picture true");
        assertThat(Files.readString(folder.resolve("log"))).doesNotContain(":CONSOLE");
    }

    /** The page's own script and style must still pass its policy by their hashes. */
    private static void addVisitor(Path page) throws IOException {
        try (InputStream script = Objects.requireNonNull(BrowserTest.class.getResourceAsStream("visitor.js"))) {
            String visitor = "<script nonce='visitor'>" + new String(script.readAllBytes(), UTF_8) + "</script>";
            String html = Files.readString(page).replace("script-src ", "script-src 'nonce-visitor' ");
            Files.writeString(page, html.replace("</body>", visitor + "</body>"));
        }
    }

    private String open(Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                CHROMIUM.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--window-size=500,900",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(browser.exitValue())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
        return Files.readString(folder.resolve("dom"));
    }
}
