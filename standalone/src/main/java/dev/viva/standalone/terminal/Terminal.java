package dev.viva.standalone.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Results go to standard output and all else to standard error. Users' text is shown, never obeyed. */
public final class Terminal {
    /** Escapes, line breaks, and the marks that reverse the direction of the text after them. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean redraws;
    private int statusLength;

    public Terminal(PrintWriter out, PrintWriter err, boolean redraws) {
        this.out = out;
        this.err = err;
        this.redraws = redraws;
    }

    /** Writes past {@link System#out}, which goes to the log once the services start. */
    @SuppressWarnings("SystemConsoleNull") // It can be null on Java 17, and the launchers keep it so on later ones.
    public static Terminal ofProcess() {
        Console console = System.console();
        Charset charset = console == null ? UTF_8 : console.charset();
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        String told = System.getProperty("viva.terminal");
        return new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset),
                told == null ? console != null : Boolean.parseBoolean(told));
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Prints one line of a result. */
    public synchronized void print(String line) {
        clearStatus();
        out.println(safe(line));
    }

    /** Prints one line about the work, or about what went wrong. */
    public synchronized void note(String line) {
        clearStatus();
        err.println(safe(line));
    }

    /** Whether {@link #status} rewrites one line, or adds a line each time. */
    boolean redraws() {
        return redraws;
    }

    synchronized void status(String line) {
        if (redraws) {
            err.print("\r" + safe(line) + " ".repeat(Math.max(0, statusLength - line.length())));
            err.flush();
            statusLength = line.length();
        } else {
            note(line);
        }
    }

    private void clearStatus() {
        if (statusLength > 0) {
            err.print("\r" + " ".repeat(statusLength) + "\r");
            err.flush();
            statusLength = 0;
        }
    }

    private static String safe(String line) {
        return CONTROLS.matcher(line).replaceAll("\uFFFD");
    }
}
