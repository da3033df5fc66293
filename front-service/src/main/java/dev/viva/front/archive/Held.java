package dev.viva.front.archive;

/**
 * A solution that a run holds.
 *
 * @param shown whether it is on the front that users see
 */
record Held(Standing standing, boolean shown) {
    String id() {
        return standing.id();
    }
}
