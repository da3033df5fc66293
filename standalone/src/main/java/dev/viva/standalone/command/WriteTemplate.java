package dev.viva.standalone.command;

import dev.viva.core.fault.BadInputException;
import dev.viva.core.fault.Fault;
import dev.viva.formats.workbook.Template;
import dev.viva.standalone.file.OutFile;
import dev.viva.standalone.file.WholeFile;
import dev.viva.standalone.terminal.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "template", description = "Writes a workbook to fill in, with short instructions.")
final class WriteTemplate implements Runnable {
    private final Terminal terminal;

    @Option(names = "--out", paramLabel = "FILE", description = "A new .xlsx file. Default: viva-template.xlsx.")
    Path out = Path.of("viva-template.xlsx");

    WriteTemplate(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        OutFile output = OutFile.of(out, List.of(OutFile.Format.XLSX), List.of());
        if (Files.isRegularFile(out) && out.toFile().length() > 0) {
            throw new BadInputException(new Fault(
                    "--out", out.toString(), "It exists, and may have been filled in.", "Choose another name."));
        }
        WholeFile.write(output.path(), Template::write);
        terminal.note("Wrote " + out + ". Fill it in, and give it to viva solve.");
    }
}
