package org.linaxis.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.linaxis.model.io.Samples.machine;
import static org.linaxis.model.io.Samples.read;
import static org.linaxis.model.io.Samples.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linaxis.model.Axis;

class ReadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <bearings positon="0"/>                | no attribute "positon". Did you mean "position"?
            <bearings Position="0"/>               | Did you mean "position"?
            <bearings colour="red"/>               | It has name,
            <bearing position="0"/>                | no element "bearing". Did you mean "bearings"?
            <stroke>5</stroke>                     | Write it as an attribute
            <drive motor="big"/>                   | Write it as an element
            <bearings fixity="fixd"/>              | must be supported or fixed. Did you mean "fixed"?
            <bearings locating="yes"/>             | must be true or false
            <bearings position="1,5"/>             | Write a decimal point
            <bearings position=""/>                | leave the attribute out
            <bearings position="5 mm"/>            | in mm, without the unit
            <screw length="5"/>                    | needs an xsi:type: linaxis:BallScrew or linaxis:TrapezoidalScrew
            <screw xsi:type="linaxis:BalScrew"/>   | Did you mean "BallScrew"?
            <screw xsi:type="linaxis:BallNut"/>    | but must be linaxis:BallScrew
            <screw xsi:type="linaxis:Screw"/>      | but must be linaxis:BallScrew
            <screw xsi:type="other:BallScrew"/>    | has the type "other:BallScrew"
            <screw xsi:type="linaxis:BallScrew" starts="1.5"/> | must be a whole number
            <drive/><drive/>                       | only one <drive>, and has one on line 4
            <o:bearings xmlns:o="urn:other"/>      | no element "{urn:other}bearings"
            left over                              | stray text "left over"
            <![CDATA[<bearings/>]]>                | stray text
            """)
    void aProblemNamesItsLineAndLeavesTheOtherAxesWhole(String content, String words) throws IOException {
        AxisFile file = read(machine("<axes>\n" + content + "\n</axes>\n<axes stroke='500'/>"));
        assertEquals(1, file.problems().size(), file.problems().toString());
        FileProblem problem = file.problems().get(0);
        assertTrue(problem.message().contains(words), problem.message());
        assertEquals(4, problem.line());
        assertTrue(problem.path().startsWith("axes[0]"));
        assertEquals(500, file.machine().getAxes().get(1).getStroke());
        assertTrue(assertThrows(RefusedFile.class, file::whole).getMessage().startsWith("x.axis:4: "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"NaN", "Infinity", "-INF", "1e999", "1d", "1f", "0x10", "1_000", "1 000", "1.2.3", "٣", "e5", "."
            })
    void whatIsNotAPlainNumberIsNotRead(String text) throws IOException {
        AxisFile file = read(machine("<axes stroke='" + text + "'/>"));
        assertEquals(
                List.of("stroke"),
                file.problems().stream().map(FileProblem::attribute).toList());
        assertFalse(file.machine().getAxes().get(0).isSetStroke());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1500", "1500.0", "+1500.", " 1500 ", "1.5E3", ".15e+4", "001500"})
    void numbersMayBeSpeltInSeveralWays(String text) throws IOException {
        assertEquals(
                1500,
                read(machine("<axes stroke='" + text + "'/>"))
                        .whole()
                        .getAxes()
                        .get(0)
                        .getStroke());
    }

    @Test
    void linesAreThoseOfTheStartTagAndOfEachAttribute() throws IOException {
        AxisFile file = read(machine("""
                <!-- <axes name="old"/>
                --><?note <axes?>
                <axes name="a > b
                  c" strokeStart="1"
                  stroke = 'x'>
                  <bearings/>
                  <bearings
                    position="2"/></axes>"""));
        Lines lines = file.lines();
        assertEquals(
                List.of(2, 5, 6, 9, 10, 5),
                List.of(
                        lines.of(""),
                        lines.of("axes[0]"),
                        lines.of("axes[0]", "strokeStart"),
                        lines.of("axes[0]/bearings[1]"),
                        lines.of("axes[0]/bearings[1]", "position"),
                        lines.of("axes[0]/screw")));
        assertEquals(7, file.problems().get(0).line());
    }

    @Test
    void malformedXmlIsRefusedInEnglishInAnyLocale() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            RefusedFile refusal = refusal(machine("<axes>\n<bearings>\n</axes>"));
            assertEquals(5, refusal.line());
            assertTrue(refusal.reason().contains("must be terminated"), refusal.reason());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, true", "UTF-16LE, UTF-16, true", "UTF-16BE, UTF-16, true", "UTF-16LE, UTF-8, true",
        "UTF-16LE, UTF-16, false", "UTF-16BE, UTF-16, false", "UTF-32LE, UTF-32, true", "UTF-8, utf-16, false",
        "windows-1250, windows-1250, false", "ISO-8859-2, ISO-8859-2, false", "UTF-8, windows-1252, true"
    })
    void theEncodingChangesNothing(String actual, String declared, boolean mark) throws IOException {
        String text = machine("<axes name='Příčník šíře' stroke='2.5'/>")
                .replace("UTF-8", declared)
                .replace("\n", "\r\n");
        byte[] content = ((mark ? "\ufeff" : "") + text).getBytes(Charset.forName(actual));
        AxisFile file = AxisFiles.read(content, "x.axis");
        Axis axis = file.whole().getAxes().get(0);
        assertEquals("Příčník šíře", axis.getName());
        assertEquals(2.5, axis.getStroke());
        assertEquals(3, file.lines().of("axes[0]"));
    }

    @Test
    void anUndeclaredCodePageIsNotGuessed() {
        byte[] content = machine("<axes name='šíře'/>").getBytes(Charset.forName("windows-1250"));
        RefusedFile refusal = assertThrows(RefusedFile.class, () -> AxisFiles.read(content, "x.axis"));
        assertEquals(3, refusal.line());
        assertTrue(refusal.reason().contains("not valid UTF-8"));
        assertTrue(refusal(machine("").replace("UTF-8", "runes")).reason().contains("\"runes\" is not known"));
    }

    @Test
    void blankLinesAheadOfTheDeclarationKeepTheirNumbers() throws IOException {
        assertEquals(5, read("\n\n" + machine("<axes/>")).lines().of("axes[0]"));
    }

    @Test
    void whatEmfWritesIsRead() throws IOException {
        String text = machine("<axes stroke='6500.0'><nut xmi:type='linaxis:BallNut'/></axes>")
                .replace("xmlns:xsi", "xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi");
        assertEquals(
                "BallNut", read(text).whole().getAxes().get(0).getNut().eClass().getName());
    }

    @Test
    void nothingOutsideTheFileIsReferredTo(@TempDir Path folder) {
        String other = folder.resolve("other.xml").toUri().toString();
        for (String doctype :
                List.of("<!DOCTYPE m SYSTEM '" + other + "'>", "<!DOCTYPE m [<!ENTITY e SYSTEM '" + other + "'>]>")) {
            RefusedFile refusal = refusal(Samples.DECLARATION + doctype + Samples.ROOT + "&e;</linaxis:Machine>");
            assertTrue(refusal.getMessage().startsWith("x.axis:2: An .axis file may not have a DOCTYPE"));
        }
        for (String attribute : List.of("href", "xsi:schemaLocation", "xsi:noNamespaceSchemaLocation")) {
            assertTrue(refusal(machine("<axes " + attribute + "='" + other + "'/>"))
                    .reason()
                    .contains("may not refer"));
        }
    }

    @Test
    void otherFormatsAreRefused() {
        assertTrue(refusal(machine("<future/>").replace("model:2", "model:3"))
                .reason()
                .contains("from a newer LinAxis"));
        assertTrue(refusal("<html/>").reason().startsWith("This is not a LinAxis file"));
        assertEquals("x.axis: The file is empty.", refusal(" \n").getMessage());
    }

    @Test
    void aFileThatIsNotThereIsNamed(@TempDir Path folder) {
        assertTrue(assertThrows(RefusedFile.class, () -> AxisFiles.read(folder.resolve("x.axis")))
                .reason()
                .contains("no such file"));
        assertTrue(assertThrows(RefusedFile.class, () -> AxisFiles.read(folder))
                .reason()
                .contains("a folder"));
    }

    @Test
    void eachLimitRefusesWhatIsBeyondIt() throws IOException {
        assertEquals(
                FileLimits.AXES,
                read(machine("<axes/>".repeat(FileLimits.AXES)))
                        .whole()
                        .getAxes()
                        .size());
        assertTrue(
                refusal(machine("<axes/>".repeat(FileLimits.AXES + 1))).reason().contains("10000 axes"));
        assertTrue(refusal(machine("<a>".repeat(100_000))).reason().contains("nested deeper"));
        assertTrue(refusal(machine("<a/>".repeat(FileLimits.ELEMENTS))).reason().contains("250000 elements"));
        assertTrue(refusal(machine("<a/>".repeat(FileLimits.PROBLEMS + 1)))
                .reason()
                .contains("5000 problems"));
        assertTrue(refusal(machine("<axes name='" + "x".repeat(FileLimits.TEXT + 1) + "'/>"))
                .reason()
                .contains("100000 characters"));
        String wide = "<a a='' b='' c='' d='' e='' f='' g='' h='' i='' j=''/>";
        assertTrue(refusal(machine(wide.repeat(FileLimits.ATTRIBUTES / 10 + 1)))
                .reason()
                .contains("1500000 attributes"));
        assertTrue(assertThrows(RefusedFile.class, () -> AxisFiles.read(new byte[FileLimits.BYTES + 1], "x"))
                .reason()
                .contains("32 MB"));
    }
}
