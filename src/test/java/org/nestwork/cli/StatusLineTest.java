package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class StatusLineTest {
    private static String shown(boolean isTerminal, boolean quiet) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                Terminal.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, isTerminal);
        DetectorOptions options = new DetectorOptions();
        options.quiet = quiet;
        options.detector(terminal);
        terminal.status().draw();
        terminal.err().println("A notice");
        terminal.status().end();
        return err.toString(UTF_8);
    }

    @Test
    void appearsOnlyAtATerminalAndGivesWayToOtherText() {
        assertThat(shown(true, false)).containsPattern("^Reading \\(\\d+ s\\)(?s:.*)\r +\rA notice");
        assertThat(shown(true, true)).isEqualToIgnoringNewLines("A notice");
        assertThat(shown(false, false)).isEqualToIgnoringNewLines("A notice");
    }
}
