package org.linaxis.catalogue.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jdt.annotation.Nullable;

/** A file or pasted text, read into grids of cells. Which grid holds the table shows only once a header is looked for. */
public final class Source {
    private static final int MAX_MEGABYTES = 8;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;
    private static final String DELIMITERS = "\t;,|";

    private final List<Sheet> sheets;
    private final ImportOptions options;
    private final DecodedText decoding;
    private final @Nullable ImportRefusal unread;

    private Source(List<Sheet> sheets, ImportOptions options, DecodedText decoding, @Nullable ImportRefusal unread) {
        this.sheets = sheets;
        this.options = options;
        this.decoding = decoding;
        this.unread = unread;
    }

    /** Reads CSV or XLSX, going by the content and not by the file's name. */
    public static Source of(Path file, ImportOptions options) throws ImportRefusal {
        if (Files.isDirectory(file)) {
            throw new ImportRefusal("This is a folder, not a CSV or XLSX file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(MAX_BYTES + 1), options);
        } catch (NoSuchFileException e) {
            throw new ImportRefusal("There is no such file.");
        } catch (IOException e) {
            throw new ImportRefusal(
                    "The file cannot be read. Check that you may read it and that no program has locked it.");
        }
    }

    public static Source of(byte[] bytes, ImportOptions options) throws ImportRefusal {
        requireSize(bytes.length);
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4")) {
            return workbook(Workbooks.read(bytes), options);
        }
        if (start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new ImportRefusal(
                    "This is an old XLS workbook, or one with a password. Save it as plain XLSX or CSV.");
        }
        return text(DecodedText.of(bytes, options.encoding()), options);
    }

    /** Reads text from the clipboard. */
    public static Source pasted(String text, ImportOptions options) throws ImportRefusal {
        requireSize(text.length());
        return text(new DecodedText(text, false, ""), options);
    }

    private static void requireSize(int size) throws ImportRefusal {
        if (size > MAX_BYTES) {
            throw new ImportRefusal("The table is larger than " + MAX_MEGABYTES + " MB, which is the limit.");
        }
    }

    private static Source workbook(List<Sheet> sheets, ImportOptions options) throws ImportRefusal {
        String wanted = options.sheet();
        List<Sheet> chosen = sheets.stream()
                .filter(sheet -> wanted == null || sheet.name().equalsIgnoreCase(wanted))
                .toList();
        if (chosen.isEmpty() && wanted != null) {
            throw new ImportRefusal("The workbook has no sheet \"" + wanted + "\". It has " + names(sheets) + ".");
        }
        return new Source(chosen, options, new DecodedText("", false, ""), null);
    }

    private static Source text(DecodedText decoded, ImportOptions options) throws ImportRefusal {
        // A byte order mark goes first, or a quoted first cell would keep its quotes. Old programs end a file with
        // Ctrl+Z.
        String text = decoded.text().replace("\uFEFF", "").replace("\u001A", "");
        if (text.indexOf(0) >= 0) {
            throw new ImportRefusal("The file is neither text nor an XLSX workbook. Save the table as CSV or XLSX.");
        }
        List<Sheet> sheets = new ArrayList<>();
        ImportRefusal unread = null;
        for (char delimiter : DELIMITERS.toCharArray()) {
            try {
                if (text.indexOf(delimiter) >= 0) {
                    sheets.add(new Sheet("", split(text, delimiter), delimiter == ','));
                }
            } catch (ImportRefusal e) {
                // It matters only if no other delimiter reveals a header.
                unread = unread == null ? e : unread;
            }
        }
        return new Source(sheets, options, decoded, unread);
    }

    private static List<Sheet.Row> split(String text, char delimiter) throws ImportRefusal {
        Sheet.requireCells(text.chars().filter(c -> c == delimiter).count());
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Sheet.Row> rows = new ArrayList<>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                number++;
                Sheet.append(rows, number, row.stream().map(Sheet.Cell::of).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ImportRefusal("Row " + (number + 1) + " opens a quotation mark that is never closed.");
        }
        return rows;
    }

    /** The header that names most of these columns, and at least two. */
    public Optional<Header> header(List<Column> columns) {
        return headers(columns).stream().max(Comparator.comparingInt(Header::size));
    }

    private List<Header> headers(List<Column> columns) {
        return sheets.stream()
                .flatMap(sheet -> Header.find(sheet, columns).stream())
                .toList();
    }

    /**
     * Reads the table under the best header.
     *
     * @param expected what the header should name, for the message if there is none
     */
    public Records read(List<Column> columns, String expected) throws ImportRefusal {
        Header best = header(columns).orElseThrow(() -> noHeader(expected));
        List<Sheet> rivals = headers(columns).stream()
                .map(Header::sheet)
                .filter(sheet -> !sheet.name().isEmpty())
                .toList();
        if (rivals.size() > 1) {
            throw new ImportRefusal("Several sheets hold such a table: " + names(rivals) + ". Choose the sheet.", true);
        }
        return new RecordReader(best, options, decoding).read();
    }

    /** Says that no header was found, or why the text could not be split into rows. */
    public ImportRefusal noHeader(String expected) {
        ImportRefusal reason = unread;
        return reason != null ? reason : new ImportRefusal("No header row was found. It should name " + expected + ".");
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> '"' + sheet.name() + '"').collect(Collectors.joining(", "));
    }
}
