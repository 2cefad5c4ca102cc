package org.railfabric.app.study;

import java.io.StringWriter;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.railfabric.chaos.campaign.Campaign;
import org.railfabric.chaos.campaign.Finding;
import org.railfabric.chaos.schedule.Injection;
import org.railfabric.scenario.result.Summary;

/** A campaign in the XML that CI servers read: a test case for each finished run. */
final class JunitReport {
    private JunitReport() {}

    static String of(String name, Campaign campaign, boolean interrupted) {
        StringWriter text = new StringWriter();
        String suite = printable("chaos." + name);
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", suite);
            xml.writeAttribute("tests", String.valueOf(campaign.runs().size()));
            xml.writeAttribute("failures", String.valueOf(campaign.failures().size()));
            xml.writeAttribute("errors", "0");
            xml.writeAttribute("skipped", "0");
            xml.writeAttribute(
                    "time",
                    seconds(campaign.runs().stream()
                            .mapToDouble(Campaign.Run::wallS)
                            .sum()));
            xml.writeCharacters("\n  ");
            xml.writeStartElement("properties");
            xml.writeEmptyElement("property");
            xml.writeAttribute("name", "interrupted");
            xml.writeAttribute("value", String.valueOf(interrupted));
            xml.writeEndElement();
            for (Campaign.Run run : campaign.runs()) {
                write(run, suite, xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void write(Campaign.Run run, String suite, XMLStreamWriter xml) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", suite);
        xml.writeAttribute("name", "run " + run.number());
        xml.writeAttribute("time", seconds(run.wallS()));
        if (run.finding().isPresent()) {
            Finding finding = run.finding().get();
            xml.writeStartElement("failure");
            xml.writeAttribute("type", finding.failure().kind().label());
            xml.writeAttribute("message", printable(finding.failure().words()));
            xml.writeCharacters(finding.trial().schedule().faults().stream()
                    .map(Injection::describe)
                    .map(JunitReport::printable)
                    .collect(Collectors.joining("\n", "Seed " + run.seed() + ", with:\n", "")));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String seconds(double seconds) {
        return Summary.rounded(seconds).toPlainString();
    }

    /** XML cannot hold control characters, even escaped. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
