package org.linaxis.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.linaxis.catalogue.table.ImportOptions;
import org.linaxis.catalogue.table.ImportRefusal;
import org.linaxis.catalogue.table.Source;
import org.linaxis.engine.Catalogue;

/** The makers' tables that come with the product. They are read like any company's. */
public final class StockCatalogue implements Catalogue {
    private static final List<String> TABLES = List.of(
            "ball-screws BallScrew",
            "trapezoidal-threads TrapezoidalScrew",
            "end-bearings Bearing",
            "rail-blocks RailBlock",
            "guide-shafts GuideShaft",
            "ball-bushings BallBushing",
            "bushing-housings BushingHousing",
            "shaft-end-supports EndHolder",
            "shaft-support-rails SupportRail");

    /** Read on first use, since a check needs none of it. */
    private static final class Rows {
        static final List<Entry> ALL = TABLES.stream()
                .map(table -> table.split(" "))
                .flatMap(table -> read(table[0], table[1]).stream())
                .toList();
    }

    @Override
    public List<Entry> entries() {
        return Rows.ALL;
    }

    private static List<Entry> read(String table, String type) {
        try (InputStream in = StockCatalogue.class.getResourceAsStream("stock/" + table + ".csv")) {
            Source source = Source.of(Objects.requireNonNull(in).readAllBytes(), ImportOptions.DETECT);
            return CatalogueImport.read(source, TableKind.named(type).orElseThrow(), table)
                    .entries();
        } catch (IOException | ImportRefusal e) {
            throw new IllegalStateException("the stock table " + table + " is damaged", e);
        }
    }
}
