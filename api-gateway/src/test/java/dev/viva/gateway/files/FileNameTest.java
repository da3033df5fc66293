package dev.viva.gateway.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNameTest {
    @Test
    void accentsSurviveBesideAPlainName() {
        assertThat(FileName.disposition("Época de júris", "csv"))
                .isEqualTo(
                        "attachment; filename=\"Epoca-de-juris.csv\"; filename*=UTF-8''%C3%89poca-de-j%C3%BAris.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../../.profile", "a\"; filename=\"b.exe", "a\r\nSet-Cookie: b", "答辩", "\u202egpj.exe"})
    void noTextLeavesTheName(String text) {
        assertThat(FileName.disposition(text.repeat(100), "ics"))
                .matches(
                        "attachment; filename=\"[A-Za-z0-9][A-Za-z0-9-]{0,79}\\.ics\"; filename\\*=UTF-8''[A-Za-z0-9%-]+\\.ics");
    }
}
