package dev.viva.standalone.process;

/** The exit statuses that scripts may rely on. */
public final class ExitStatus {
    public static final int OK = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int SOME_UNSCHEDULED = 3;

    private ExitStatus() {}

    public static int of(int scheduled, int defences) {
        return scheduled == defences ? OK : SOME_UNSCHEDULED;
    }
}
