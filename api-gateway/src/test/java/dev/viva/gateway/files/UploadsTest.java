package dev.viva.gateway.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.core.fault.Fault;
import dev.viva.formats.sheet.FileLimits;
import dev.viva.gateway.GatewayTest;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class UploadsTest extends GatewayTest {
    private static final String FILE =
            "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\na,b\r\n";
    private static final String END = "--b--\r\n";

    @Test
    void everyWrongFieldIsNamedAtOnce() throws Exception {
        String fields = field("room", "2")
                + field("defenceMinutes", "1h")
                + field("assumeFree", "maybe")
                + field("dateOrder", "ymd")
                + field("column", "Tutor")
                + field("name", "a")
                + field("name", "b")
                + field("timeZone", " ");

        assertThat(assertProblem(upload("; boundary=b", FILE + fields + END), 400)
                        .faults())
                .extracting(Fault::where)
                .containsExactlyInAnyOrder("room", "defenceMinutes", "assumeFree", "dateOrder", "column", "name");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                END,
                FILE,
                "no parts at all",
                "--b\r\nContent-Disposition\r\n\r\n\r\n" + END,
                "--b\r\n\r\n\r\n" + END
            })
    void aFormThatIsBrokenOrHasNoFileIsBadInput(String body) throws Exception {
        assertThat(assertProblem(upload("; boundary=b", body), 400).faults())
                .extracting(Fault::where)
                .containsExactly("the form");
    }

    @Test
    void aFormNeedsItsBoundary() throws Exception {
        assertProblem(upload("", FILE + END), 400);
    }

    @Test
    void filesAndFieldsHaveLimits() throws Exception {
        assertProblem(upload("; boundary=b", FILE.repeat(FileLimits.FILES + 1) + END), 413);
        assertProblem(upload("; boundary=b", FILE + field("name", "n".repeat(100_000)) + END), 400);
    }

    private HttpResponse<String> upload(String parameters, String body) throws Exception {
        return send(request("/api/problems")
                .header("Content-Type", "multipart/form-data" + parameters)
                .POST(BodyPublishers.ofString(body)));
    }

    private static String field(String name, String value) {
        return "--b\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }
}
