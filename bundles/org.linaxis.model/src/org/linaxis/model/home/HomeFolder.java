package org.linaxis.model.home;

import java.nio.file.Path;
import java.util.Map;

/** The folder for a user's catalogues, dropins, workspace and caches. */
public final class HomeFolder {
    /** The environment variable that moves it. */
    public static final String VARIABLE = "LINAXIS_HOME";

    private HomeFolder() {}

    public static Path current() {
        return in(System.getenv());
    }

    /** The one that the variable names, or else .linaxis in the home folder. */
    public static Path in(Map<String, String> environment) {
        // Java's user.home ignores HOME, which is how build servers and containers move the home folder.
        return isChosen(environment)
                ? Path.of(environment.getOrDefault(VARIABLE, "")).toAbsolutePath()
                : Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".linaxis");
    }

    public static boolean isChosen(Map<String, String> environment) {
        return !environment.getOrDefault(VARIABLE, "").isBlank();
    }
}
