package dev.viva.standalone.command;

import dev.viva.core.json.Json;
import dev.viva.core.problem.Problem;
import dev.viva.formats.workbook.ProblemWorkbook;
import dev.viva.standalone.file.OutFile;
import dev.viva.standalone.file.OutFile.Format;
import dev.viva.standalone.file.WholeFile;
import dev.viva.standalone.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Reads spreadsheets and polls into one problem.")
final class Convert implements Runnable {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Spreadsheets and polls, or a JSON problem.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The problem, as .json or .xlsx.")
    @SuppressWarnings("NullAway.Init") // picocli sets it, or refuses the command.
    Path out;

    @Mixin
    ImportFlags importing = new ImportFlags();

    Convert(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        OutFile output = OutFile.of(out, List.of(Format.JSON, Format.XLSX), files);
        Problem problem = importing.read(files, terminal);
        WholeFile.write(out, stream -> {
            if (output.format() == Format.XLSX) {
                ProblemWorkbook.write(problem, stream);
            } else {
                stream.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(problem));
                stream.write('\n');
            }
        });
        terminal.note("Wrote " + out + ".");
    }
}
