package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** The one data file in a tar archive. It is a class of its own so that no other fails to load without Commons Compress. */
final class Tar extends BlockStream {
    /** KONECT's files about a network and its nodes. */
    private static final Pattern ABOUT = Pattern.compile("(?s)(?:.*/)?(?:meta|ent|rel)\\.[^/]*");

    private final TarArchiveInputStream archive;
    private final String name;

    Tar(InputStream in) throws IOException {
        archive = new Archive(in);
        name = nextDataFile().orElseThrow(() -> new Unreadable("the tar archive holds no data file"));
    }

    String name() {
        return name;
    }

    private Optional<String> nextDataFile() throws IOException {
        for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            if (holdsData(entry)
                    && ZipArchive.isData(entry.getName())
                    && !ABOUT.matcher(entry.getName()).matches()) {
                return Optional.of(entry.getName());
            }
        }
        return Optional.empty();
    }

    private static boolean holdsData(TarArchiveEntry entry) {
        return !(entry.isDirectory()
                || entry.isSymbolicLink()
                || entry.isLink()
                || entry.isFIFO()
                || entry.isCharacterDevice()
                || entry.isBlockDevice());
    }

    /** A second file only shows after the first. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = archive.getCurrentEntry() == null ? -1 : archive.read(into, offset, length);
        Optional<String> other = count < 0 ? nextDataFile() : Optional.empty();
        if (other.isPresent()) {
            throw new Unreadable("the tar archive holds " + Messages.shown(name) + " and " + Messages.shown(other.get())
                    + "; choose one, as in tar -xOf FILE NAME | nestwork detect -");
        }
        return count;
    }

    /** The library calls itself for each PAX header or long name before an entry, so their number is bounded here. */
    private static final class Archive extends TarArchiveInputStream {
        private int depth;

        Archive(InputStream in) {
            super(in);
        }

        @Override
        public @Nullable TarArchiveEntry getNextEntry() throws IOException {
            if (depth > Unpacker.MAX_DEPTH) {
                throw new Unreadable("the tar archive has more than " + Unpacker.MAX_DEPTH
                        + " extended headers for one file; unpack it first");
            }
            depth++;
            try {
                return super.getNextEntry();
            } finally {
                depth--;
            }
        }
    }
}
