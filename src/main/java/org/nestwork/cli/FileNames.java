package org.nestwork.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.TypeConversionException;

/** Turns arguments into paths. Java gets them in the system's encoding, which may lack some of their letters. */
final class FileNames {
    private FileNames() {}

    static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(refusal(
                    name, e.getReason(), Terminal.isWindows(), System.getProperty("native.encoding", "its encoding")));
        }
    }

    /** Windows hands on a question mark for each letter that its code page lacks. */
    static String refusal(String name, String reason, boolean isWindows, String encoding) {
        boolean isLost = isWindows ? name.contains("?") : name.chars().anyMatch(letter -> letter >= 0x80);
        if (!isLost) {
            return "'" + name + "' is no file name: " + reason;
        }
        return "'" + name + "' has letters that do not reach Java through " + encoding + "; "
                + (isWindows
                        ? "rename the file, pass it on standard input, or turn on UTF-8 in the system's region settings"
                        : "set LC_ALL=C.UTF-8");
    }
}
