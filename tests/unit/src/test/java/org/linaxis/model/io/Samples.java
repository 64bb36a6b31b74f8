package org.linaxis.model.io;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Small files for the reader's tests. */
final class Samples {
    static final Path FORMATS = Path.of("src/test/resources/formats");
    static final Path CURRENT = FORMATS.resolve("format-2.axis");
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    static final String ROOT = "<linaxis:Machine xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
            + " xmlns:linaxis=\"urn:linaxis:model:2\">\n";

    private Samples() {}

    /** A file whose content starts on line 3. */
    static String machine(String content) {
        return DECLARATION + ROOT + content + "\n</linaxis:Machine>\n";
    }

    static AxisFile read(String text) throws RefusedFile {
        return AxisFiles.read(text.getBytes(StandardCharsets.UTF_8), "x.axis");
    }

    static RefusedFile refusal(String text) {
        return assertThrows(RefusedFile.class, () -> read(text));
    }
}
