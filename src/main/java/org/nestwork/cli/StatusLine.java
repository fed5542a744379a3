package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** One line at the terminal with the current stage. It appears only once the work has taken a while. */
final class StatusLine {
    private static final long PERIOD_MILLIS = 500;

    private final PrintStream terminal;
    private final boolean enabled;
    private final long start = System.nanoTime();
    private @Nullable Timer timer;
    private String text = "";
    private int drawnLength;

    StatusLine(OutputStream err, boolean isTerminal) {
        terminal = new PrintStream(err, true, UTF_8);
        enabled = isTerminal;
    }

    /** Sets the text for the next redraw. A fraction of 1 clears it, since the results are printed next. */
    synchronized void show(String stage, double fraction) {
        text = fraction >= 1 ? "" : fraction > 0 ? stage + " " + Math.round(100 * fraction) + "%" : stage;
        if (enabled && timer == null) {
            timer = new Timer("nestwork-status", true);
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    PERIOD_MILLIS,
                    PERIOD_MILLIS);
        }
    }

    synchronized void draw() {
        erase();
        if (enabled && !text.isEmpty()) {
            String line = text + " (" + (System.nanoTime() - start) / 1_000_000_000 + " s)";
            terminal.print(line);
            drawnLength = line.length();
        }
    }

    private void erase() {
        if (drawnLength > 0) {
            terminal.print("\r" + " ".repeat(drawnLength) + "\r");
            drawnLength = 0;
        }
    }

    synchronized void end() {
        text = "";
        erase();
        if (timer != null) {
            timer.cancel();
        }
    }

    /** The same stream, but what is written to it never lands in the middle of this line. */
    OutputStream erasedBefore(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                synchronized (StatusLine.this) {
                    erase();
                    out.write(bytes, offset, length);
                }
            }
        };
    }
}
