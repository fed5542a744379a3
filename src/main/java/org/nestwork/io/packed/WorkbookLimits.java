package org.nestwork.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nestwork.io.base.BlockStream;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Unreadable;

/** Holds each part of a workbook to the limits on size and nesting, before a library that has none reads it. */
final class WorkbookLimits extends BlockStream {
    private final Unpacker unpacker;
    private InputStream part = InputStream.nullInputStream();
    private boolean inXml;
    private long unpacked;
    private long sinceElement;

    private WorkbookLimits(Unpacker unpacker) {
        this.unpacker = unpacker;
    }

    static void check(ZipArchive archive, Unpacker unpacker) throws IOException {
        List<String> names = archive.files();
        if (new HashSet<>(names).size() < names.size()) {
            throw new IOException("two parts have the same name");
        }
        WorkbookLimits limits = new WorkbookLimits(unpacker);
        for (String name : names) {
            try (InputStream in = archive.open(name)) {
                limits.checkPart(name.toLowerCase(Locale.ROOT), in);
            } catch (XMLStreamException e) {
                throw e.getNestedException() instanceof IOException cause ? cause : new IOException(e);
            }
        }
    }

    private void checkPart(String name, InputStream in) throws IOException, XMLStreamException {
        long before = unpacked;
        part = in;
        inXml = name.endsWith(".xml") || name.endsWith(".rels");
        sinceElement = 0;
        if (inXml) {
            checkElements();
        }
        transferTo(OutputStream.nullOutputStream());
        if (name.contains("sharedstrings") && !Heap.canHold(2 * (unpacked - before))) {
            throw new Unreadable(Heap.refusal("the strings of the workbook"));
        }
    }

    private void checkElements() throws XMLStreamException, Unreadable {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // The JDK counts each &amp; against its limits on entities.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("jdk.xml." + limit, 0);
        }
        XMLStreamReader xml = factory.createXMLStreamReader(this);
        int depth = 0;
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                sinceElement = 0;
                depth++;
            } else if (xml.isEndElement()) {
                depth--;
            }
            if (depth > Unpacker.MAX_DEPTH) {
                throw new Unreadable("the workbook's XML is nested more than " + Unpacker.MAX_DEPTH + " deep");
            }
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Unpacker.checkInterrupt();
        int count = part.read(into, offset, length);
        unpacked += Math.max(count, 0);
        sinceElement += Math.max(count, 0);
        unpacker.checkSwelling(Packing.XLSX, unpacked);
        if (inXml && sinceElement > ByteWindow.MAX_BYTES) {
            throw new Unreadable(
                    "a tag or value in the workbook is longer than " + (ByteWindow.MAX_BYTES >> 20) + " MiB");
        }
        return count;
    }
}
