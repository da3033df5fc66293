package dev.viva.front.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MailHandoverTest {
    private final Vertx vertx = Vertx.vertx();
    private ServerSocket server;
    private MailHandover handover;

    @BeforeEach
    void start() throws IOException {
        server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        server.setSoTimeout(60_000);
        MailConfig config = new MailConfig("127.0.0.1", server.getLocalPort()).setOwnHostname("localhost");
        handover = new MailHandover(
                MailClient.create(vertx, config),
                vertx.getOrCreateContext(),
                () -> new MailMessage("defences@example.org", "ana@example.org", "Subject", "Text"));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aServerThatGreetsTooLateIsNotOfferedTheMessage() throws IOException {
        try (Socket client = server.accept()) {
            handover.giveUp();

            assertThat(SmtpDialogue.firstCommand(client)).isEqualTo("QUIT");
            assertThat(handover.failure()).hasMessageContaining("in time");
            assertThat(handover.isInDoubt()).isFalse();
        }
    }

    @Test
    void aServerThatConfirmsTooLateLeavesItInDoubt() throws IOException {
        try (Socket client = server.accept()) {
            SmtpDialogue.receiveInSilence(client);

            handover.giveUp();

            assertThat(handover.isInDoubt()).isTrue();
        }
    }
}
