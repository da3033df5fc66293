package dev.viva.standalone.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {
    @TempDir
    Path here;

    @Test
    void anEmptyDirectoryIsTakenAndFoundAgain() throws IOException {
        assertThat(DataDirectory.open(here).path()).isEqualTo(here.toRealPath());
        assertThat(DataDirectory.open(here).path()).isEqualTo(here.toRealPath());
    }

    @Test
    void aDirectoryWithOtherFilesIsLeftAsItIs() throws IOException {
        var open = PosixFilePermissions.fromString("rwxr-xr-x");
        Files.setPosixFilePermissions(here, open);
        Files.createDirectory(here.resolve("kafka"));

        assertThat(DataDirectory.open(here).path()).isEqualTo(here.toRealPath().resolve("viva-data"));
        assertThat(Files.getPosixFilePermissions(here)).isEqualTo(open);
    }
}
