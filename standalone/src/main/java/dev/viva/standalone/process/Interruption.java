package dev.viva.standalone.process;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** Decides what Ctrl-C, or a request to terminate, does. Unless told otherwise it ends the process as failed. */
public final class Interruption {
    private static final AtomicReference<Runnable> NEXT = new AtomicReference<>(Interruption::quit);

    private Interruption() {}

    /**
     * Takes over the signals. A shutdown hook would not do: while it ran, the services' own hooks would close what is
     * needed to fetch the front. The class is reached by reflection because naming it draws a compiler warning.
     */
    public static void listen() {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle react =
                    MethodHandles.lookup().findStatic(Interruption.class, "react", MethodType.methodType(void.class));
            Object listener =
                    MethodHandleProxies.asInterfaceInstance(handler, MethodHandles.dropArguments(react, 0, signal));
            for (String name : List.of("INT", "TERM")) {
                signal.getMethod("handle", signal, handler)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), listener);
            }
        } catch (ReflectiveOperationException e) {
            // With -Xrs, or on a trimmed runtime, a signal simply ends the process.
        }
    }

    /** The next interruption does this. The one after it ends the process. */
    public static void next(Runnable action) {
        NEXT.set(action);
    }

    private static void quit() {
        Exit.now(ExitStatus.FAILED);
    }

    static void react() {
        NEXT.getAndSet(Interruption::quit).run();
    }
}
