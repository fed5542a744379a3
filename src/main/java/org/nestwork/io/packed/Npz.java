package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** A sparse matrix as SciPy saves it, turned into Pajek's text, which can name nodes from 0 and keep those without edges. */
final class Npz {
    private Npz() {}

    static boolean isSparseMatrix(ZipArchive archive) {
        return archive.files().containsAll(List.of("format.npy", "shape.npy", "data.npy"));
    }

    static InputStream open(ZipArchive archive, Unpacker unpacker) throws IOException {
        String format;
        try (InputStream in = archive.open("format.npy")) {
            format = new String(Npy.open(in).in().readNBytes(16), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
        if (!List.of("csr", "csc", "coo").contains(format)) {
            throw new Unreadable("the SciPy matrix has the format " + Messages.shown(format) + "; save matrix.tocsr()");
        }
        int[] shape = whole(archive, "shape", unpacker);
        double[] values = read(archive, "data", unpacker);
        int[] major = format.equals("coo")
                ? whole(archive, "row", unpacker)
                : expanded(whole(archive, "indptr", unpacker), values.length);
        int[] minor = whole(archive, format.equals("coo") ? "col" : "indices", unpacker);
        int[] rows = format.equals("csc") ? minor : major;
        int[] columns = format.equals("csc") ? major : minor;
        for (int entry = 0; entry < values.length; entry++) {
            Objects.checkIndex(rows[entry], shape[0]);
            Objects.checkIndex(columns[entry], shape[1]);
        }
        boolean isSquare = shape[0] == shape[1];
        boolean isSymmetric = isSquare && digest(rows, columns, values) == digest(columns, rows, values);
        int shift = isSquare ? 0 : shape[0];
        int nodes = Math.addExact(shift, shape[1]);
        unpacker.note("Reading a SciPy matrix as a Pajek network, with nodes that count from 0.");
        return CellText.ofLines(Stream.of(
                        Stream.of("*Vertices " + nodes + (isSquare ? "" : " " + shift)),
                        IntStream.range(0, nodes)
                                .mapToObj(node -> (node + 1) + " "
                                        + (isSquare ? "" + node : node < shift ? "r" + node : "c" + (node - shift))),
                        Stream.of(isSquare && !isSymmetric ? "*Arcs" : "*Edges"),
                        IntStream.range(0, values.length)
                                .filter(entry -> !isSymmetric || rows[entry] <= columns[entry])
                                .mapToObj(entry ->
                                        (rows[entry] + 1) + " " + (columns[entry] + shift + 1) + " " + values[entry]))
                .reduce(Stream::concat)
                .orElseThrow()
                .iterator());
    }

    /** A hash of the entries that does not depend on their order. */
    private static long digest(int[] rows, int[] columns, double[] values) {
        return IntStream.range(0, values.length)
                .mapToLong(entry -> new SplittableRandom(
                                ((long) rows[entry] << Integer.SIZE | columns[entry]) * 0x9E3779B97F4A7C17L
                                        + Double.doubleToLongBits(values[entry]))
                        .nextLong())
                .sum();
    }

    private static int[] expanded(int[] starts, int count) throws IOException {
        if (starts[0] != 0 || starts[starts.length - 1] != count) {
            throw new IOException("the index does not fit the values");
        }
        int[] owners = new int[count];
        for (int owner = 0; owner + 1 < starts.length; owner++) {
            Arrays.fill(owners, starts[owner], starts[owner + 1], owner);
        }
        return owners;
    }

    private static int[] whole(ZipArchive archive, String name, Unpacker unpacker) throws IOException {
        return Arrays.stream(read(archive, name, unpacker))
                .mapToInt(value -> Math.toIntExact((long) value))
                .toArray();
    }

    private static double[] read(ZipArchive archive, String name, Unpacker unpacker) throws IOException {
        DoubleStream.Builder values = DoubleStream.builder();
        try (InputStream in = archive.open(name + ".npy")) {
            Npy.open(unpacker.guard(Packing.ZIP, in)).forEach(values);
        }
        return values.build().toArray();
    }
}
