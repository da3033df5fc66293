package dev.viva.standalone.file;

import dev.viva.core.fault.BadInputException;
import dev.viva.core.fault.Fault;
import dev.viva.formats.sheet.InputFile;
import dev.viva.standalone.process.FailureException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the files named on the command line. */
public final class InputFiles {
    /** Above every format's own limit, whose refusal is the more helpful one. This only keeps a film out of memory. */
    private static final int MOST_BYTES = 64 << 20;

    private InputFiles() {}

    /**
     * Reads them all.
     *
     * @throws BadInputException with every one that cannot be read
     */
    public static List<InputFile> read(List<Path> paths) {
        List<InputFile> files = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(read(path));
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return files;
    }

    public static InputFile read(Path path) {
        byte[] content = head(path, MOST_BYTES + 1);
        if (content.length > MOST_BYTES) {
            throw new BadInputException(new Fault(
                    path.toString(),
                    null,
                    "It is too large: more than " + (MOST_BYTES >> 20) + " MB.",
                    "Check that this is the right file."));
        }
        return new InputFile(String.valueOf(path.getFileName()), content);
    }

    public static byte[] head(Path path, int bytes) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(
                    new Fault(path.toString(), null, "It is a directory.", "Name the files in it."));
        }
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(bytes);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    static BadInputException unreadable(Path path, IOException cause) {
        return new BadInputException(new Fault(
                path.toString(), null, "It cannot be read: " + FailureException.why(cause) + ".", "Check the path."));
    }

    /** The same faults, each placed in the file. */
    public static BadInputException within(Path path, BadInputException refusal) {
        return new BadInputException(refusal.faults().stream()
                .map(fault -> new Fault(path + ", " + fault.where(), fault.value(), fault.message(), fault.fix()))
                .toList());
    }
}
