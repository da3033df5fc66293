package dev.viva.standalone.command;

import dev.viva.advice.diagnosis.Diagnosis;
import dev.viva.core.instance.Instance;
import dev.viva.core.problem.Problem;
import dev.viva.standalone.process.ExitStatus;
import dev.viva.standalone.terminal.AdviceReport;
import dev.viva.standalone.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates a problem and says, without a search, what cannot be scheduled.")
final class Check implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A JSON problem, or spreadsheets and polls.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ImportFlags importing = new ImportFlags();

    Check(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = importing.read(files, terminal);
        Diagnosis diagnosis = Diagnosis.of(new Instance(problem));
        new AdviceReport(terminal, problem).diagnosis(diagnosis);
        return ExitStatus.of(diagnosis.atMost(), diagnosis.defences());
    }
}
