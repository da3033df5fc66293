package dev.viva.standalone.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.viva.formats.workbook.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path here;

    @Test
    void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(here.resolve("front.json"), "old");

        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("front.json: the disk is full");

        assertThat(file).hasContent("old");
        assertThat(here.toFile().list()).containsExactly("front.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedEvenIfTheWriterHidesIt() {
        assertThatThrownBy(() -> WholeFile.write(Path.of("/dev/full"), Template::write))
                .hasMessageContaining("the disk is full");
    }

    @Test
    void aReplacedFileKeepsItsLinksAndItsPermissions() throws IOException {
        Path file = Files.writeString(here.resolve("front.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(here.resolve("latest.json"), file);

        WholeFile.write(link, out -> out.write('x'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
}
