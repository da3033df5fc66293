package dev.viva.standalone.terminal;

/** Numbers with their nouns. */
final class Counts {
    private Counts() {}

    static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
