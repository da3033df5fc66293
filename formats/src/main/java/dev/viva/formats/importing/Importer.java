package dev.viva.formats.importing;

import dev.viva.core.fault.BadInputException;
import dev.viva.core.fault.Fault;
import dev.viva.formats.sheet.InputFile;
import java.util.List;

/** Reads a problem from the files that an organiser has. */
public final class Importer {
    private Importer() {}

    /**
     * Reads one JSON problem.
     *
     * @throws BadInputException with every fault found
     */
    public static Imported read(List<InputFile> files, ImportOptions options) {
        if (files.size() != 1) {
            throw new BadInputException(
                    new Fault("the files", null, "A JSON problem stands alone.", "Give exactly one file."));
        }
        return JsonImport.read(files.get(0), options);
    }
}
