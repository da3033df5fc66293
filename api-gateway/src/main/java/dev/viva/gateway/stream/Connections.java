package dev.viva.gateway.stream;

import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;

/** Drops a client that has stopped reading. */
final class Connections {
    private Connections() {}

    /** Vert.x's own close first waits for what is unsent, which here is for ever. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if even closing fails.
    static void cut(HttpConnection connection) {
        ((ConnectionBase) connection).channelHandlerContext().close();
    }
}
