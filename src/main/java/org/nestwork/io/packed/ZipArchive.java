package org.nestwork.io.packed;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** The files in a zip archive. None is ever written to disk. */
final class ZipArchive implements Closeable {
    private static final Pattern HIDDEN =
            Pattern.compile("(?is)(?:.*/)?(?:__MACOSX/.*|\\.[^/]*|thumbs\\.db|desktop\\.ini)");
    private static final Pattern PAPERWORK =
            Pattern.compile("(?is)(?:.*/)?(?:readme|licen[cs]e|notice|citation|copying)(?:\\.[^/]*)?");
    private static final int SHOWN_NAMES = 5;

    /** The others need further libraries, or allocate whatever their header asks for. */
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile zip;

    ZipArchive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    List<String> files() {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory() && !entry.isUnixSymlink())
                .map(ZipArchiveEntry::getName)
                .toList();
    }

    static boolean isData(String name) {
        return !HIDDEN.matcher(name).matches() && !PAPERWORK.matcher(name).matches();
    }

    boolean isWorkbook() {
        return zip.getEntry("[Content_Types].xml") != null
                && files().stream().anyMatch(name -> name.startsWith("xl/workbook") && name.endsWith(".xml"));
    }

    String onlyDataFile() throws Unreadable {
        if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
            throw new Unreadable("this is an office document, but not an xlsx workbook; save it as xlsx or CSV");
        }
        List<String> names = files().stream().filter(ZipArchive::isData).toList();
        if (names.isEmpty()) {
            throw new Unreadable("the zip archive holds no data file");
        }
        if (names.size() > 1) {
            throw new Unreadable("the zip archive holds " + Messages.count(names.size(), "file") + " ("
                    + names.stream().limit(SHOWN_NAMES).map(Messages::shown).collect(joining(", "))
                    + (names.size() > SHOWN_NAMES ? ", ..." : "")
                    + "); choose one, as in unzip -p FILE NAME | nestwork detect -");
        }
        return names.getFirst();
    }

    /** The stream compares the checksum at its end, which the library leaves to its caller. */
    InputStream open(String name) throws IOException {
        ZipArchiveEntry entry = zip.getEntry(name);
        if (!METHODS.contains(entry.getMethod()) || !zip.canReadEntryData(entry)) {
            throw new Unreadable(Messages.shown(name)
                    + " in the zip archive is encrypted or packed by an unusual method; unpack it first");
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + Messages.shown(name) + " is wrong");
                }
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
