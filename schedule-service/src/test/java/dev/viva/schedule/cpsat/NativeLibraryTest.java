package dev.viva.schedule.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
    @TempDir
    Path temp;

    @Test
    void aSecondStartReusesTheDirectoryAndMendsAFileThatWasCutShort() throws IOException {
        Path directory = NativeLibrary.unpack(temp);
        Path library = directory.resolve(System.mapLibraryName("jniortools"));
        long size = Files.size(library);
        Files.write(library, new byte[1]);

        assertThat(NativeLibrary.unpack(temp)).isEqualTo(directory);
        assertThat(library).hasSize(size);
        assertThat(temp.toFile().list()).hasSize(1);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDirectoryThatOthersCanWriteIsNotUsed() throws IOException {
        Path directory = NativeLibrary.unpack(temp);
        Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(NativeLibrary.unpack(temp)).isNotEqualTo(directory);
    }
}
