package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nestwork.collect.Limits;
import org.nestwork.io.base.Messages;
import org.nestwork.io.base.Unreadable;

/** The arrays in an archive that NumPy or SciPy saved. */
final class Npz {
    private Npz() {}

    static boolean isSparseMatrix(ZipArchive archive) {
        return archive.files().containsAll(List.of("format.npy", "shape.npy", "data.npy"));
    }

    static SparseMatrix sparseMatrix(ZipArchive archive, Unpacker unpacker) throws IOException {
        String format;
        try (InputStream in = archive.open("format.npy")) {
            format = new String(Npy.open(in).in().readNBytes(16), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
        if (!List.of("csr", "csc", "coo").contains(format)) {
            throw new Unreadable("the SciPy matrix has the format " + Messages.shown(format) + "; save matrix.tocsr()");
        }
        double[] size = read(archive, "shape", unpacker);
        if (size.length != 2) {
            throw new Unreadable("the SciPy array does not have two axes; save a matrix");
        }
        if (Math.max(size[0], size[1]) > Integer.MAX_VALUE) {
            throw new Unreadable("the SciPy matrix declares " + Messages.count((long) size[0], "row") + " and "
                    + Messages.count((long) size[1], "column") + ", but there may be at most "
                    + Messages.count(Limits.MAX_NODES, "node"));
        }
        int[] shape = {(int) size[0], (int) size[1]};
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
        return new SparseMatrix(shape[0], shape[1], rows, columns, values);
    }

    /** Among several NumPy arrays, the one with rows and columns. The others are lists, such as the labels. */
    static Optional<String> onlyTable(ZipArchive archive) throws IOException {
        List<String> names = archive.files();
        if (names.size() < 2 || !names.stream().allMatch(name -> name.endsWith(".npy"))) {
            return Optional.empty();
        }
        List<String> tables = new ArrayList<>();
        for (String name : names) {
            try (InputStream in = archive.open(name)) {
                long[] shape = Npy.open(in).shape();
                if (shape.length > 1 && shape[1] > 1) {
                    tables.add(name);
                }
            } catch (IllegalArgumentException e) {
                // An array of Python objects is no table of numbers.
            }
        }
        return tables.size() == 1 ? Optional.of(tables.getFirst()) : Optional.empty();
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
        } catch (IllegalArgumentException fault) {
            throw new Unreadable(String.valueOf(fault.getMessage()), fault);
        }
        return values.build().toArray();
    }
}
