package dev.viva.gateway.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.text.Normalizer;

/** Names a download after a user's text, which must never become a header, a path or a hidden file. */
final class FileName {
    private static final int LONGEST = 80;

    private FileName() {}

    /** The Content-Disposition of RFC 6266: a name in plain ASCII, and the same with its accents. */
    static String disposition(String text, String extension) {
        String name = words(text, "[^\\p{L}\\p{M}\\p{N}]+");
        String ascii = words(Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", ""), "[^A-Za-z0-9]+");
        return "attachment; filename=\"" + ascii + "." + extension + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, UTF_8) + "." + extension;
    }

    private static String words(String text, String separators) {
        int[] kept =
                text.replaceAll(separators, "-").codePoints().limit(LONGEST).toArray();
        String name = new String(kept, 0, kept.length).replaceAll("^-|-$", "");
        return name.isEmpty() ? "viva" : name;
    }
}
