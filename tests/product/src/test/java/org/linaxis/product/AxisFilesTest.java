package org.linaxis.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as they arrive from other machines, other versions and careless hands. */
class AxisFilesTest {
    private static final String HEAP = "-Xmx512m";

    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Product.unpack(folder);
    }

    private static Outcome refused(String text) throws Exception {
        Path file = product.write("refused.axis", text);
        Outcome outcome = product.command("check", "refused.axis")
                .with("LINAXIS_JAVA_OPTIONS", HEAP)
                .run();
        assertTrue(text.equals(Files.readString(file)), "the file was changed");
        return outcome.exits(2).says("refused.axis");
    }

    private static String encoded(String name, String text, String encoding) throws IOException {
        Files.writeString(product.work().resolve(name), text.replace("UTF-8", encoding), Charset.forName(encoding));
        return name;
    }

    @Test
    void encodingsLineEndsCommentsAndLocaleChangeNothing() throws Exception {
        JsonObject plain = product.check("small.axis").exits(0).axes().get(0);
        Outcome others = product.command(
                        "check",
                        "--format",
                        "json",
                        encoded("bom.axis", "\uFEFF" + Product.AXIS, "UTF-8"),
                        encoded("utf16.axis", Product.AXIS, "UTF-16"),
                        encoded("legacy.axis", Product.AXIS, "windows-1250"),
                        encoded("crlf.axis", Product.AXIS.replace("\n", "\r\n"), "UTF-8"),
                        encoded("comment.axis", Product.AXIS.replace("<nut", "<!-- ask the maker --><nut"), "UTF-8"))
                .with("LINAXIS_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR")
                .run();
        assertEquals(List.of(plain, plain, plain, plain, plain), others.exits(0).axes());
    }

    @Test
    void aNewerFormatIsRefused() throws Exception {
        refused(Product.AXIS.replace("model:1", "model:3")).says("newer");
    }

    @Test
    void aMisspeltAttributeIsNamedWithItsLine() throws Exception {
        refused(Product.AXIS.replace("lead=", "laed=")).says("laed", ":4");
    }

    @Test
    void aTruncatedFileIsRefused() throws Exception {
        refused(Product.AXIS.substring(0, Product.AXIS.length() / 2));
    }

    @Test
    void noOtherFileIsRead() throws Exception {
        Path other = product.write("other.txt", "text of another file");
        String doctype = "<!DOCTYPE Machine [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>\n<linaxis:Machine";
        Outcome outcome =
                refused(Product.AXIS.replace("<linaxis:Machine", doctype).replace("</nut>", "&other;</nut>"));
        assertFalse(outcome.says("DOCTYPE").toString().contains("text of another file"));

        refused(Product.AXIS.replace("</axes>", "</axes><axes href=\"small.axis#//@axes.0\"/>"))
                .says("href");
    }

    @Test
    void aFileBeyondTheLimitsIsRefusedInASmallHeap() throws Exception {
        refused(Product.AXIS.replace(
                "</nut>", "<comments>".repeat(100_000) + "</comments>".repeat(100_000) + "</nut>"));
        refused(Product.AXIS.replace("</nut>", "<comments/>".repeat(2_500_000) + "</nut>"));

        Command.run(product.work(), "truncate", "-s", "4G", "huge.axis").exits(0);
        product.command("check", "huge.axis")
                .with("LINAXIS_JAVA_OPTIONS", HEAP)
                .run()
                .exits(2)
                .says("huge.axis");
    }

    @Test
    void aFullDiskLeavesTheOldFileWhole() throws Exception {
        product.run("report", "small.axis", "-o", "report.xlsx").exits(0);
        Path report = product.work().resolve("report.xlsx");
        byte[] old = Files.readAllBytes(report);
        List<Path> files = List.copyOf(DistributionTest.listing(product.work()).keySet());

        // A limit on the size of files fails a write halfway, as a full disk does.
        product.command("report", "small.axis", "-o", "report.xlsx")
                .after("ulimit -f 8")
                .run()
                .exits(2)
                .says("report.xlsx");

        assertArrayEquals(old, Files.readAllBytes(report));
        assertEquals(files, List.copyOf(DistributionTest.listing(product.work()).keySet()));
    }
}
