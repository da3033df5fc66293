package dev.viva.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.api.http.ProblemDetails;
import dev.viva.core.json.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** What the tests of the running gateway share. */
@QuarkusTestResource(ScriptedFront.class)
public abstract class GatewayTest {
    protected static final HttpClient CLIENT = HttpClient.newHttpClient();

    protected ScriptedFront front;

    @TestHTTPResource("/")
    protected URI gateway;

    protected HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(gateway.resolve(path)).timeout(Duration.ofSeconds(60));
    }

    protected static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), BodyHandlers.ofString());
    }

    /** Sends a request's head as written, where the JDK's client would not. */
    protected Socket raw(String line, String... headers) throws IOException {
        Socket socket = new Socket(gateway.getHost(), gateway.getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write((line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    protected int rawStatus(String line, String... headers) throws IOException {
        try (Socket socket = raw(line, headers)) {
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    protected static ProblemDetails assertProblem(HttpResponse<String> response, int status) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(ProblemDetails.MEDIA_TYPE);
        ProblemDetails details = Json.read(response.body().getBytes(UTF_8), ProblemDetails.class);
        assertThat(details.status()).isEqualTo(status);
        assertThat(details.detail()).isNotBlank();
        return details;
    }
}
