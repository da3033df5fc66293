package dev.viva.standalone.process;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** A command cannot go on, though its input is good. The message is for the user, and names the cause. */
public class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FailureException(String message) {
        this(message, null);
    }

    public FailureException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Says what could not be done, as in "Cannot write x.json", and then why. */
    public static FailureException of(String what, IOException cause) {
        return new FailureException(what + ": " + why(cause) + ".", cause);
    }

    /** The cause in words. For the commonest ones, Java's own message is only the file's name. */
    public static String why(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String said = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        if (said == null) {
            return cause.getClass().getSimpleName();
        }
        return said.contains("No space left")
                ? "the disk is full (no space left on device)"
                : said.replaceAll("\\.$", "");
    }
}
