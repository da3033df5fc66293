package dev.viva.front.database;

/** The database has been migrated further than this Viva knows. The message is for users. */
public final class LaterSchemaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LaterSchemaException(String version) {
        super("The database was written by a later version of Viva (schema " + version + ") and has been left as it is."
                + " Upgrade Viva, or restore a backup that this version made.");
    }
}
