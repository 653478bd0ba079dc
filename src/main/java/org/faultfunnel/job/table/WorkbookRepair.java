package org.faultfunnel.job.table;

import static org.faultfunnel.job.table.WorkbookParts.attribute;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;

/**
 * Rewrites the sound cells at which fastexcel gives up. A date in ISO form becomes text. A formula
 * that was filled down stands by itself, since the library takes names such as DELAY1 or LOG10 in
 * it for cells to shift. No saved value changes.
 */
final class WorkbookRepair {
  private static final XMLEventFactory EVENTS = XMLEventFactory.newDefaultFactory();

  private final XMLEventReader in;
  private final XMLEventWriter out;

  /** The formula in the first cell of each filled range, by the range's number. */
  private final Map<String, String> filled = new HashMap<>();

  private boolean inDate;

  private WorkbookRepair(InputStream sheet, OutputStream repaired) throws XMLStreamException {
    in = WorkbookParts.factory().createXMLEventReader(sheet);
    out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(repaired, "UTF-8");
  }

  /** The workbook itself if it has no such cell. */
  static byte[] of(byte[] workbook) throws IOException {
    try (WorkbookParts parts = new WorkbookParts(workbook)) {
      Set<String> affected = new HashSet<>();
      for (String sheet : parts.linked(WorkbookParts.WORKBOOK, "worksheet").values()) {
        parts.eachElement(
            sheet,
            element -> {
              if (Set.of("d", "shared").contains(attribute(element, "t"))) {
                affected.add(sheet);
              }
            });
      }
      return affected.isEmpty() ? workbook : repacked(parts, affected);
    }
  }

  private static byte[] repacked(WorkbookParts parts, Set<String> affected) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (String name : parts.names()) {
        zip.putNextEntry(new ZipEntry(name));
        try (InputStream part = parts.open(name)) {
          if (affected.contains(name)) {
            new WorkbookRepair(part, new BufferedOutputStream(zip)).copy();
          } else {
            part.transferTo(zip);
          }
        } catch (XMLStreamException e) {
          throw new IOException(name + " is no sound XML", e);
        }
      }
    }
    return bytes.toByteArray();
  }

  private void copy() throws XMLStreamException {
    while (in.hasNext()) {
      XMLEvent event = in.nextEvent();
      if (event.isStartElement()) {
        copy(event.asStartElement());
      } else if (!event.isStartDocument()) { // It may name another encoding.
        out.add(event);
      }
    }
    out.flush();
  }

  private void copy(StartElement element) throws XMLStreamException {
    String name = element.getName().getLocalPart();
    String type = value(element, "t");
    if (name.equals("c")) {
      inDate = type.equals("d");
      out.add(inDate ? asText(element) : element);
    } else if (name.equals("v") && inDate) {
      write(element.getName(), in.getElementText().replaceFirst("T00:00:00(\\.0+)?Z?$", ""));
    } else if (name.equals("f") && type.equals("shared")) {
      String formula = in.getElementText();
      String first = filled.computeIfAbsent(value(element, "si"), range -> formula);
      write(element.getName(), formula.isEmpty() ? first + " (as filled down)" : formula);
    } else {
      out.add(element);
    }
  }

  private static StartElement asText(StartElement cell) {
    List<Attribute> attributes = new ArrayList<>();
    cell.getAttributes().forEachRemaining(attributes::add);
    attributes.removeIf(each -> each.getName().equals(new QName("t")));
    attributes.add(EVENTS.createAttribute("t", "str"));
    return EVENTS.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces());
  }

  private void write(QName name, String text) throws XMLStreamException {
    out.add(EVENTS.createStartElement(name, null, null));
    out.add(EVENTS.createCharacters(text));
    out.add(EVENTS.createEndElement(name, null));
  }

  private static String value(StartElement element, String name) {
    Attribute found = element.getAttributeByName(new QName(name));
    return found == null ? "" : found.getValue();
  }
}
