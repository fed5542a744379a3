package org.nestwork.io.packed;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.OptionalLibrary;
import org.nestwork.io.base.Unreadable;

/** Takes off each layer of {@link Packing}, and stops data that swells far beyond what a network's text does. */
public final class Unpacker extends BlockStream {
    /** Edge lists pack about 4 to 1, XML up to 50 to 1, and one repeated line 1,000 to 1. */
    static final int MAX_RATIO = 200;

    static final int MAX_LAYERS = 3;

    /** For the elements of a workbook, the schema of a Parquet file and the headers of a tar entry. */
    static final int MAX_DEPTH = 100;

    private static final int BLOCK = 1 << 16;

    private final long allowance;
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private final List<String> notes = new ArrayList<>();
    private final InputStream content;
    private long packed;
    private @Nullable IOException inputFailure;
    private @Nullable String entryName;
    private @Nullable SparseMatrix matrix;
    private boolean table;

    /**
     * The ratio is checked only after {@code allowance} unpacked bytes, since a valid matrix of mostly zeros also
     * exceeds it. Closing leaves {@code raw} open.
     */
    public Unpacker(InputStream raw, long allowance) throws IOException {
        this.allowance = allowance;
        try {
            content = unpack(new Counted(raw), 0);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public static long defaultAllowance() {
        return Math.min(Heap.size() / 8, 1L << 30);
    }

    private InputStream unpack(InputStream outer, int layers) throws IOException {
        PushbackInputStream in = new PushbackInputStream(outer, Packing.HEAD_BYTES);
        byte[] head = in.readNBytes(Packing.HEAD_BYTES);
        in.unread(head);
        Optional<Packing> packing = Packing.of(head);
        if (packing.isEmpty()) {
            table = Npy.isStart(head);
            return in;
        }
        if (layers == MAX_LAYERS) {
            throw new Unreadable("the file is packed more than " + MAX_LAYERS + " times over; unpack it first");
        }
        InputStream inner;
        try {
            inner = open(packing.get(), in, head);
        } catch (IOException | RuntimeException e) {
            throw failure(packing.get(), e);
        }
        return table ? inner : unpack(inner, layers + 1);
    }

    private InputStream open(Packing packing, InputStream in, byte[] head) throws IOException {
        return switch (packing) {
            case GZIP -> guard(packing, own(new GZIPInputStream(in, BLOCK)));
            case BZIP2 -> {
                OptionalLibrary.COMPRESS.requireFor("bzip2");
                yield guard(packing, own(Bzip2.open(new BufferedInputStream(in, BLOCK))));
            }
            case XZ -> {
                OptionalLibrary.XZ_FOR_JAVA.requireFor("xz");
                yield guard(packing, own(Xz.open(new BufferedInputStream(in, BLOCK))));
            }
            case ZSTD -> {
                NativeCodecs.requireZstd("Zstandard");
                yield guard(packing, own(Zstandard.open(in, head)));
            }
            case TAR -> {
                OptionalLibrary.COMPRESS.requireFor("tar");
                Tar tar = new Tar(in);
                entryName = tar.name();
                note("Reading " + Messages.shown(tar.name()) + " from the tar archive.");
                yield guard(packing, tar);
            }
            case ZIP, XLSX -> {
                OptionalLibrary.COMPRESS.requireFor(
                        "zip or xlsx (which also needs " + OptionalLibrary.FASTEXCEL.coordinates + ")");
                yield openZip(whole(packing, in));
            }
            case PARQUET -> {
                OptionalLibrary.HARDWOOD.requireFor("Parquet");
                table = true;
                yield guard(packing, ParquetRows.open(whole(packing, in), this));
            }
        };
    }

    private InputStream openZip(byte[] bytes) throws IOException {
        ZipArchive archive = own(new ZipArchive(bytes));
        if (archive.isWorkbook()) {
            OptionalLibrary.FASTEXCEL.requireFor("xlsx");
            table = true;
            try {
                WorkbookLimits.check(archive, this);
                return guard(Packing.XLSX, SheetRows.open(IsoDates.asText(archive, bytes), this));
            } catch (IOException | RuntimeException e) {
                throw failure(Packing.XLSX, e);
            }
        }
        if (Npz.isSparseMatrix(archive)) {
            matrix = Npz.sparseMatrix(archive, this);
            note("Reading a SciPy matrix as a Pajek network, with nodes that count from 0.");
            return matrix.asNetwork();
        }
        Optional<String> array = Npz.onlyTable(archive);
        String name = array.isPresent() ? array.get() : archive.onlyDataFile();
        entryName = name;
        note("Reading " + Messages.shown(name) + " from the zip archive.");
        return guard(Packing.ZIP, own(archive.open(name)));
    }

    /** Zip and Parquet keep their index at the end, so a stream of them cannot be read in one pass. */
    private static byte[] whole(Packing packing, InputStream in) throws IOException {
        int most = (int) Math.min(Heap.size() / 4, 2000L << 20);
        byte[] bytes = in.readNBytes(most);
        if (in.read() >= 0) {
            throw new Unreadable(
                    "the " + packing + " data is over " + (most >> 20)
                            + " MiB, and may take only a quarter of the heap, up to 2,000 MiB; save it as plain or gzipped text");
        }
        return bytes;
    }

    /** Closes the resource when this stream is closed. */
    <T extends Closeable> T own(T resource) {
        opened.push(resource);
        return resource;
    }

    public void note(String notice) {
        notes.add(notice);
    }

    /** What the user should know of the choices made. */
    public List<String> notes() {
        return notes;
    }

    public Optional<String> entryName() {
        return Optional.ofNullable(entryName);
    }

    /** The SciPy matrix that the content was made from, if any. */
    public Optional<SparseMatrix> matrix() {
        return Optional.ofNullable(matrix);
    }

    /** Whether the content is a NumPy array or was made from the cells of a table, and so must not be decoded. */
    public boolean isTable() {
        return table;
    }

    /** Every layer is held against the size of the outermost, so that layers do not multiply the ratio. */
    void checkSwelling(Packing packing, long unpacked) throws Unreadable {
        if (unpacked > allowance && unpacked > MAX_RATIO * packed) {
            String remedy = switch (packing) {
                case TAR -> "unpack it first";
                case GZIP, BZIP2, XZ, ZSTD -> "unpack it first, as in " + packing + " -dc FILE | nestwork detect -";
                case ZIP -> "unpack it first, as in unzip -p FILE | nestwork detect -";
                case XLSX, PARQUET -> "save it as CSV";
            };
            throw new Unreadable("the " + packing + " data has swollen to " + (unpacked >> 20) + " MiB, over "
                    + MAX_RATIO + " times its size; if you trust the file, " + remedy);
        }
    }

    /** A disk error or an interrupt is not damage, whatever a decoder makes of it. */
    private IOException failure(Packing packing, Exception thrown) {
        checkInterrupt();
        return inputFailure != null ? inputFailure : packing.damage(thrown);
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Reading was interrupted");
        }
    }

    InputStream guard(Packing packing, InputStream decoder) {
        return new BlockStream() {
            private long unpacked;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                checkInterrupt();
                int count;
                try {
                    count = decoder.read(into, offset, length);
                } catch (IOException | RuntimeException e) {
                    throw failure(packing, e);
                }
                unpacked += Math.max(count, 0);
                checkSwelling(packing, unpacked);
                return count;
            }
        };
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return content.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    private final class Counted extends BlockStream {
        private final InputStream raw;

        Counted(InputStream raw) {
            this.raw = raw;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                int count = raw.read(into, offset, length);
                packed += Math.max(count, 0);
                return count;
            } catch (IOException e) {
                inputFailure = e;
                throw e;
            }
        }
    }
}
