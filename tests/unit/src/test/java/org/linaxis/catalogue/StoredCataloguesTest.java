package org.linaxis.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linaxis.engine.Draft;
import org.linaxis.engine.parts.BallNut;
import org.linaxis.engine.parts.BallScrew;
import org.linaxis.engine.parts.Screw;

/** Each folder has a catalogue of every kind with every column, as its format stored it. The figures are assumed. */
class StoredCataloguesTest {
    private static final Path FORMATS = Path.of("src/test/resources/formats");

    @ParameterizedTest
    @ValueSource(strings = {"catalogues-1", "catalogues-2"})
    void everyColumnOfEveryKindIsRead(String format) {
        CompanyCatalogue stored = new CompanyCatalogue(FORMATS.resolve(format));
        assertEquals(List.of(), stored.problems());
        assertEquals(24, stored.entries().size());
        // A column that is not understood is kept as a detail.
        assertEquals(
                List.of(),
                stored.entries().stream()
                        .flatMap(entry -> entry.details().keySet().stream())
                        .toList());
        List<Draft> unit = new PartSearch(stored.entries())
                .ofType(BallScrew.class)
                .entries()
                .get(0)
                .parts();
        assertEquals(Optional.of(10.0), unit.get(0).get(Screw.BORE_DIAMETER));
        assertEquals(Optional.of(30_000.0), unit.get(1).get(BallNut.DYNAMIC_RATING));
    }

    @Test
    void labelsAndKeysGiveTheSameParts() {
        assertEquals(
                new CompanyCatalogue(FORMATS.resolve("catalogues-1")).entries(),
                new CompanyCatalogue(FORMATS.resolve("catalogues-2")).entries());
    }
}
