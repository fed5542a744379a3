package org.nestwork.ffm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Libraries from the class path as files that the system can load. They stay for the next process, under a name from their
 * content, in a folder that only the user can write.
 */
final class Unpacked {
    private static final int NAME_BYTES = 12;
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private Unpacked() {}

    /** Returns the folder that holds the files, each of which has just been compared with its content. */
    static Path folderOf(Map<String, byte[]> files) throws IOException {
        Path folder = Files.createDirectories(
                home(Path.of(System.getProperty("java.io.tmpdir"))).resolve(digest(files)));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            if (!holds(path, file.getValue())) {
                write(path, file.getValue());
            }
        }
        return folder.toAbsolutePath();
    }

    /** Anyone can take a name in a shared temporary folder first. Then a new folder serves this process alone. */
    static Path home(Path temporary) throws IOException {
        Path home = temporary.resolve(
                "nestwork-" + System.getProperty("user.name", "").replaceAll("[^\\w.-]", "_"));
        boolean isPosix =
                temporary.getFileSystem().supportedFileAttributeViews().contains("posix");
        Path fresh = Files.createTempDirectory(temporary, "nestwork");
        try {
            // The new folder is private from the start, and tells who the user is.
            return Files.move(fresh, home);
        } catch (IOException taken) {
            UserPrincipal user = Files.getOwner(fresh);
            if (Files.isDirectory(home, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(home).equals(user)
                    && (!isPosix || Files.getPosixFilePermissions(home).equals(PRIVATE))) {
                Files.delete(fresh);
                return home;
            }
            return fresh;
        }
    }

    private static String digest(Map<String, byte[]> files) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new TreeMap<>(files).values().forEach(digest::update);
            return HexFormat.of().formatHex(digest.digest(), 0, NAME_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static boolean holds(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content);
    }

    /** Another process may be unpacking the same file, or have it loaded. */
    private static void write(Path file, byte[] content) throws IOException {
        Path draft = Files.createTempFile(file.resolveSibling(""), "draft", "");
        try {
            Files.move(Files.write(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            if (!holds(file, content)) {
                throw e;
            }
        }
    }
}
