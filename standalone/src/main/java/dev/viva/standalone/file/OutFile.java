package dev.viva.standalone.file;

import dev.viva.core.fault.BadInputException;
import dev.viva.core.fault.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A value of {@code --out}, checked before the work that fills it begins. */
public record OutFile(Path path, Format format) {
    /** What a file holds, as its name's ending says. */
    public enum Format {
        JSON,
        XLSX,
        CSV,
        ICS,
        ZIP;

        String ending() {
            return "." + name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Checks a place to write to.
     *
     * @param inputs the files that the command reads, which it must not replace
     * @throws BadInputException if the ending is none of the formats, or the file cannot be written
     */
    public static OutFile of(Path path, List<Format> formats, List<Path> inputs) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        Path directory = path.toAbsolutePath().getParent();
        if (directory == null || Files.isDirectory(path)) {
            throw refusal(path, "It is a directory.", "Name a file in it.");
        }
        Format format = formats.stream()
                .filter(known -> name.endsWith(known.ending()))
                .findFirst()
                .orElseThrow(() -> refusal(
                        path,
                        "The name's ending chooses the format.",
                        formats.stream()
                                .map(Format::ending)
                                .collect(Collectors.joining(", ", "End it with ", "."))
                                .replaceFirst(", (?=[^,]*$)", " or ")));
        if (!Files.isDirectory(directory)) {
            throw refusal(path, "Its directory does not exist.", "Create " + directory + " first.");
        }
        if (!Files.isWritable(directory) || (Files.exists(path) && !Files.isWritable(path))) {
            throw refusal(path, "You have no permission to write it.", "Choose another place.");
        }
        if (inputs.stream().anyMatch(input -> isSame(input, path))) {
            throw refusal(path, "It is also an input, which would be lost.", "Choose another name.");
        }
        return new OutFile(path, format);
    }

    private static boolean isSame(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private static BadInputException refusal(Path path, String message, String fix) {
        return new BadInputException(new Fault("--out", path.toString(), message, fix));
    }
}
