package org.linaxis.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;

/** What a command line asks for. */
enum Mode {
    WORKBENCH("org.linaxis.ui.application"),
    COMMAND("org.linaxis.cli.application"),
    INSTALLER("org.linaxis.install.application");

    private static final Set<String> INSTALLER_WORDS = Set.of("install", "uninstall");

    /** The bytes within which a design names its namespace. */
    private static final int HEAD = 1024;

    private final String application;

    Mode(String application) {
        this.application = application;
    }

    String application() {
        return application;
    }

    static Mode of(String[] arguments) {
        if (arguments.length == 0) {
            return WORKBENCH;
        }
        String first = arguments[0];
        if (INSTALLER_WORDS.contains(first)) {
            return INSTALLER;
        }
        // The commands are known to their own application, which also answers a mistyped one.
        return !first.startsWith("-") && namesFile(first) ? WORKBENCH : COMMAND;
    }

    /** A build script's folder may hold a file called "check" or "report", so a plain word has to name a design. */
    private static boolean namesFile(String word) {
        File file = new File(word);
        return word.toLowerCase(Locale.ROOT).endsWith(".axis")
                || file.isFile() && (!word.matches("[a-z]+") || isDesign(file));
    }

    private static boolean isDesign(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).contains("urn:linaxis:model:");
        } catch (IOException e) {
            return false;
        }
    }
}
