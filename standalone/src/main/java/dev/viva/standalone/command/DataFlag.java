package dev.viva.standalone.command;

import dev.viva.standalone.host.DataDirectory;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where problems and runs are kept. */
final class DataFlag {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where problems and runs are kept. Default: viva in your user's data directory.")
    @Nullable
    Path path;

    DataDirectory open() {
        return DataDirectory.open(path == null ? DataDirectory.usual() : path);
    }
}
