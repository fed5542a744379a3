package org.nestwork.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.BlockStream;

/** The parts that Spark, Hadoop and Dask write into a folder, as one text. Each is unpacked on its own. */
public final class PartFiles extends BlockStream {
    private static final Pattern PART = Pattern.compile("(?is)(part|data|export)?[-_.]?(?:[rm]-)?\\d.*");

    private final Iterator<Path> parts;
    private final @Nullable Charset encoding;
    private InputStream file = InputStream.nullInputStream();
    private InputStream text = InputStream.nullInputStream();
    private boolean endsLine = true;

    private PartFiles(List<Path> parts, @Nullable Charset encoding) {
        this.parts = parts.iterator();
        this.encoding = encoding;
    }

    public static InputStream open(Path folder, @Nullable Charset encoding) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            List<Path> parts = all.filter(path -> !nameOf(path).matches("(?s)[._].*"))
                    .sorted()
                    .toList();
            if (parts.isEmpty()
                    || !parts.stream()
                            .allMatch(path -> Files.isRegularFile(path)
                                    && PART.matcher(nameOf(path)).matches())
                    || parts.stream()
                                    .map(OutputFile::extension)
                                    .filter(ending -> ending.matches("\\p{Alpha}+"))
                                    .distinct()
                                    .count()
                            > 1) {
                throw new FileSystemException(
                        folder.toString(),
                        null,
                        "is a folder, and not one of parts such as part-00000.csv; name one file");
            }
            return new PartFiles(parts, encoding);
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = text.read(into, offset, length);
        for (; count < 0 && endsLine && parts.hasNext(); count = text.read(into, offset, length)) {
            close();
            Path part = parts.next();
            file = Files.newInputStream(part);
            text = TextInput.of(file, part.toString(), encoding);
        }
        if (count < 0 && !endsLine) {
            into[offset] = '\n';
            count = 1;
        }
        endsLine = count <= 0 || into[offset + count - 1] == '\n';
        return count;
    }

    @Override
    public void close() throws IOException {
        try (InputStream unused = file) {
            text.close();
        }
    }
}
