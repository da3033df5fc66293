package dev.viva.formats.sheet;

/** A file as the user gave it. Its name appears in messages; only its content says what it is. */
@SuppressWarnings("ArrayRecordComponent") // Files are large, and are never compared.
public record InputFile(String name, byte[] bytes) {
    /** The name without its folders and extension. */
    public String stem() {
        return name.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w{1,5}$", "");
    }
}
