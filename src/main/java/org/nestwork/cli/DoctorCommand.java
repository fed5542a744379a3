package org.nestwork.cli;

import org.nestwork.ffm.Natives;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Shows each native library tried, why it failed, and what to install.")
final class DoctorCommand implements Runnable {
    private final Terminal terminal;

    DoctorCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Natives.diagnose().forEach(terminal.out()::println);
    }
}
