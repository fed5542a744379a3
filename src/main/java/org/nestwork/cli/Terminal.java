package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams of one run.
 *
 * @param data standard output, for the content of a file
 * @param out standard output, for text
 */
record Terminal(InputStream in, OutputStream data, PrintWriter out, PrintWriter err, StatusLine status) {

    static Terminal of(InputStream in, OutputStream out, OutputStream err, boolean errIsTerminal) {
        StatusLine status = new StatusLine(err, errIsTerminal);
        OutputStream data = status.erasedBefore(out);
        return new Terminal(
                in,
                data,
                new PrintWriter(data, true, charsetOf("stdout.encoding")),
                new PrintWriter(status.erasedBefore(err), true, charsetOf("stderr.encoding")),
                status);
    }

    /**
     * {@code System.console()} says nothing about standard error, so this asks /proc. On a system without it, the
     * launcher sets {@code NESTWORK_TERMINAL}.
     */
    static boolean isStandardErrorATerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.getenv("NESTWORK_TERMINAL") != null;
        }
    }

    static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    /** A console on Windows has a code page of its own. The content of a file is UTF-8 everywhere. */
    private static Charset charsetOf(String property) {
        return isWindows() ? Charset.forName(System.getProperty(property, "UTF-8"), UTF_8) : UTF_8;
    }
}
