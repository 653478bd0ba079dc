package org.faultfunnel.job.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What fastexcel does not tell of a sheet, and without which a cell that shows a fault's time may
 * read as empty or 0.
 */
final class SheetMarkup {
  private static final String WORKBOOK = "xl/workbook.xml";
  private static final String RELATIONS = "xl/_rels/workbook.xml.rels";

  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final Set<String> textFormulas = new HashSet<>();
  private boolean awaitsCalculation;

  /** {@code sheetId} is that of the sheet's relation to the workbook. */
  SheetMarkup(byte[] workbook, String sheetId) throws IOException {
    try (ZipFile zip = open(workbook)) {
      eachElement(
          zip,
          WORKBOOK,
          element -> awaitsCalculation |= attribute(element, "fullCalcOnLoad").matches("1|true"));
      Map<String, String> targets = new HashMap<>();
      eachElement(zip, RELATIONS, link -> targets.put(attribute(link, "Id"), part(link)));
      eachElement(zip, targets.getOrDefault(sheetId, ""), this::note);
    }
  }

  /** Whether the archive is an .xlsx workbook. It throws if any file in it fails its checksum. */
  static boolean isWorkbook(byte[] archive) throws IOException {
    try (ZipFile zip = open(archive)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (CheckedInputStream input =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          input.transferTo(OutputStream.nullOutputStream());
          if (input.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException(entry.getName() + " fails its checksum");
          }
        }
      }
      return zip.getEntry(WORKBOOK) != null;
    }
  }

  List<CellRangeAddress> merged() {
    return merged;
  }

  /** Whether the formula in a cell such as B2 gives text, which may well be empty. */
  boolean givesText(String cell) {
    return textFormulas.contains(cell);
  }

  /** Whether it was saved by a library, which leaves formulas for a spreadsheet to calculate. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  private void note(XMLStreamReader element) {
    if (element.getLocalName().equals("mergeCell")) {
      merged.add(CellRangeAddress.valueOf(attribute(element, "ref")));
    } else if (element.getLocalName().equals("c") && attribute(element, "t").equals("str")) {
      textFormulas.add(attribute(element, "r"));
    }
  }

  private static String part(XMLStreamReader link) {
    String target = attribute(link, "Target");
    return target.startsWith("/") ? target.substring(1) : "xl/" + target;
  }

  private static ZipFile open(byte[] archive) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get();
  }

  private static void eachElement(ZipFile zip, String name, Consumer<XMLStreamReader> action)
      throws IOException {
    ZipArchiveEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException(name + " is missing");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream input = zip.getInputStream(entry)) {
      for (XMLStreamReader xml = factory.createXMLStreamReader(input); xml.hasNext(); ) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          action.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(name + " is no sound XML", e);
    }
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }
}
