package org.nestwork.cli;

import java.util.List;

/** The runs from which the launcher's AOT cache learns: one for each search. They write into the current folder. */
final class Training {
    private static final List<String> GRAPHS =
            List.of("symmetric", "flat --nodes 24000 --degree 12 --branching 600 --snr 7");

    private Training() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.of(System.in, System.out, System.err, false);
        int status = 0;
        for (String graph : GRAPHS) {
            status |= Main.run(terminal, ("generate " + graph + " -o training.txt").split(" ", -1));
            status |= Main.run(terminal, "detect", "training.txt", "-o", "training.csv");
        }
        System.exit(status);
    }
}
