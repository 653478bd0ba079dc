package org.faultfunnel.job.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.FilenameUtils;

/** The XML files that are packed in an .xlsx workbook. */
final class WorkbookParts implements Closeable {
  static final String WORKBOOK = "xl/workbook.xml";

  private final ZipFile zip;

  WorkbookParts(byte[] archive) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get();
  }

  /** Whether the archive is an .xlsx workbook. It throws if any file in it fails its checksum. */
  static boolean isWorkbook(byte[] archive) throws IOException {
    try (WorkbookParts parts = new WorkbookParts(archive)) {
      for (ZipArchiveEntry entry : Collections.list(parts.zip.getEntries())) {
        try (CheckedInputStream input =
            new CheckedInputStream(parts.zip.getInputStream(entry), new CRC32())) {
          input.transferTo(OutputStream.nullOutputStream());
          if (input.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException(entry.getName() + " fails its checksum");
          }
        }
      }
      return parts.zip.getEntry(WORKBOOK) != null;
    }
  }

  List<String> names() {
    return Collections.list(zip.getEntries()).stream().map(ZipArchiveEntry::getName).toList();
  }

  InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new IOException(part + " is missing");
    }
    return zip.getInputStream(entry);
  }

  /** The parts of a kind, such as "table", that this one links to, by the ids of the links. */
  Map<String, String> linked(String part, String kind) throws IOException {
    String folder = FilenameUtils.getPath(part);
    String links = folder + "_rels/" + FilenameUtils.getName(part) + ".rels";
    Map<String, String> targets = new HashMap<>();
    if (zip.getEntry(links) != null) {
      eachElement(
          links,
          link -> {
            if (attribute(link, "Type").endsWith("/" + kind)) {
              String target = attribute(link, "Target");
              String path = target.startsWith("/") ? target.substring(1) : folder + target;
              targets.put(attribute(link, "Id"), FilenameUtils.normalize(path, true));
            }
          });
    }
    return targets;
  }

  void eachElement(String part, Consumer<XMLStreamReader> action) throws IOException {
    try (InputStream input = open(part)) {
      for (XMLStreamReader xml = factory().createXMLStreamReader(input); xml.hasNext(); ) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          action.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(part + " is no sound XML", e);
    }
  }

  static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory;
  }

  /** Empty if there is none. */
  static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
