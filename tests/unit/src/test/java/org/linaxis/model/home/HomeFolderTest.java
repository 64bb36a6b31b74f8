package org.linaxis.model.home;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HomeFolderTest {
    @Test
    void itIsWhatTheVariableNamesOrElseInTheUsersHome() {
        assertEquals(Path.of("team").toAbsolutePath(), HomeFolder.in(Map.of("LINAXIS_HOME", "team", "HOME", "me")));
        assertEquals(Path.of("me", ".linaxis"), HomeFolder.in(Map.of("LINAXIS_HOME", " ", "HOME", "me")));
        assertEquals(Path.of(System.getProperty("user.home"), ".linaxis"), HomeFolder.in(Map.of()));
    }
}
