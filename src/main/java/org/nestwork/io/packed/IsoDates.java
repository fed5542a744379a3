package org.nestwork.io.packed;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The workbook library refuses cells of ISO dates, which openpyxl can write. They are marked as the text that they are. */
final class IsoDates {
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w{1,9}:)?c\\b[^<>]{0,200}?) t=\"d\"");

    private IsoDates() {}

    static byte[] asText(ZipArchive archive, byte[] workbook) throws IOException {
        boolean hasDates = false;
        for (String name : archive.files()) {
            hasDates = hasDates || (isSheet(name) && copy(archive, name, OutputStream.nullOutputStream()));
        }
        if (!hasDates) {
            return workbook;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : archive.files().stream()
                    .filter(file -> file.matches("(?s).*\\.(xml|rels)"))
                    .toList()) {
                zip.putNextEntry(new ZipEntry(name));
                copy(archive, name, zip);
            }
        }
        return bytes.toByteArray();
    }

    private static boolean isSheet(String name) {
        return name.startsWith("xl/worksheets/") && name.endsWith(".xml");
    }

    /** Returns whether it met a date. A block is read on to the end of a tag, so that none is cut. */
    private static boolean copy(ZipArchive archive, String name, OutputStream out) throws IOException {
        boolean hasDates = false;
        try (InputStream in = new BufferedInputStream(archive.open(name))) {
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                StringBuilder text = new StringBuilder(new String(block, StandardCharsets.ISO_8859_1));
                for (int next = in.read(); next >= 0; next = next == '>' || text.length() > 1 << 17 ? -1 : in.read()) {
                    text.append((char) next);
                }
                String marked = isSheet(name) ? DATE_CELL.matcher(text).replaceAll("$1 t=\"str\"") : text.toString();
                hasDates |= marked.length() != text.length();
                out.write(marked.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return hasDates;
    }
}
