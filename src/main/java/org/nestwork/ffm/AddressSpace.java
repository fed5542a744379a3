package org.nestwork.ffm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** OpenBLAS maps large buffers as it goes, and tries for ever where a limit such as {@code ulimit -v} refuses one. */
final class AddressSpace {
    /** For its buffers, and for what the JVM maps later. */
    private static final long LEAST_ROOM = 2L << 30;

    private AddressSpace() {}

    static Optional<String> problem() {
        try {
            return problem(
                    Files.readString(Path.of("/proc/self/limits")),
                    Files.readString(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    static Optional<String> problem(String limits, String status) {
        Matcher limit = Pattern.compile("Max address space\\s+(\\d{1,18})\\s").matcher(limits);
        Matcher used = Pattern.compile("VmSize:\\s+(\\d+) kB").matcher(status);
        return limit.find()
                        && used.find()
                        && Long.parseLong(limit.group(1)) - 1024 * Long.parseLong(used.group(1)) < LEAST_ROOM
                ? Optional.of(
                        "The limit on address space leaves less than 2 GiB, where OpenBLAS may never return. Raise ulimit -v, or use the back end 'java'.")
                : Optional.empty();
    }
}
