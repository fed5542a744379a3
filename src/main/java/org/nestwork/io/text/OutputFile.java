package org.nestwork.io.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all, gzipped if its name ends in {@code .gz}. */
public final class OutputFile {
    private static final int BLOCK = 1 << 16;

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** The extension in lower case, before any {@code .gz}; empty if there is none. */
    public static String extension(Path file) {
        String name = lowerCaseName(file).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    private static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Creates and removes a file that does not exist yet, since only the file system knows which names it takes. */
    public static Optional<String> problemWithName(Path file) {
        try {
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(Files.createFile(file));
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(reason(e));
        }
    }

    public static void write(Path file, Content content) throws IOException {
        boolean gzip = lowerCaseName(file).endsWith(".gz");
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                fill(Files.newOutputStream(file), gzip, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, gzip, content);
            }
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ": " + reason(e), e);
        }
    }

    /** The cause without a path. The exception's own message would name the temporary file, not the caller's. */
    private static String reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException unused -> "no such folder";
            case AccessDeniedException unused -> "permission denied";
            case FileSystemException other -> Objects.requireNonNullElse(other.getReason(), other.toString());
            default -> String.valueOf(failure.getMessage());
        };
    }

    private static void replace(Path target, boolean gzip, Content content) throws IOException {
        // Files.createTempFile would leave the result readable by its owner alone.
        Path draft = target.resolveSibling(
                ".nestwork-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // A signal ends the JVM without running finally blocks.
        Thread cleaner = new Thread(() -> draft.toFile().delete(), "nestwork-draft");
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleaner));
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                fill(out, gzip, content);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
        }
    }

    private static void unlessShuttingDown(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException shuttingDown) {
            // The caller writes from a shutdown hook of its own, which the JVM waits for.
        }
    }

    private static void fill(OutputStream raw, boolean gzip, Content content) throws IOException {
        try (raw;
                OutputStream out = new BufferedOutputStream(gzip ? new GZIPOutputStream(raw, BLOCK) : raw, BLOCK)) {
            content.writeTo(out);
        }
    }
}
