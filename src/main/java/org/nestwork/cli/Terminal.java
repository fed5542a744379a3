package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/**
 * The standard streams of one run.
 *
 * @param data standard output, for the content of a file
 * @param out standard output, for text
 */
record Terminal(InputStream in, OutputStream data, PrintWriter out, PrintWriter err) {
    static Terminal of(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(in, out, new PrintWriter(out, true, UTF_8), new PrintWriter(err, true, UTF_8));
    }
}
