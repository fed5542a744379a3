package org.nestwork.spark;

import java.io.IOException;

/** What bin/nestwork-spark runs. It owns its JVM, and ends it, since a local cluster leaves threads behind. */
public final class CheckoutMain {
    private CheckoutMain() {}

    /**
     * Runs the command, and ends the JVM with its status.
     *
     * @param args as for {@link SparkMain}
     */
    public static void main(String[] args) throws IOException {
        System.exit(SparkMain.status(args));
    }
}
