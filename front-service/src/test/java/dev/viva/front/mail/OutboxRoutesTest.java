package dev.viva.front.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.viva.api.http.Headers;
import dev.viva.api.link.AvailabilityAnswer;
import dev.viva.api.link.PersonalPage;
import dev.viva.api.link.TimeQuestion;
import dev.viva.api.mail.DraftRequest;
import dev.viva.api.mail.MailEdit;
import dev.viva.api.mail.MailList;
import dev.viva.api.mail.MailMessage;
import dev.viva.api.mail.MailMessage.Kind;
import dev.viva.api.mail.MailMessage.Status;
import dev.viva.front.rig.RoundTest;
import dev.viva.front.rig.RouteClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

@QuarkusTest
class OutboxRoutesTest extends RoundTest {
    @Inject
    MailRows rows;

    @Test
    void onlyWhatTheOrganiserReleasesIsSentAsTheyEditedIt() throws Exception {
        List<MailMessage> drafts = draft(Kind.INVITATION);
        MailMessage ana = drafts.get(0);
        String body = ana.body() + ".\nA line after a dot.\n";
        user.put(round + "/mail/" + ana.id(), new MailEdit(null, "Olá", body)).as(MailMessage.class);

        send(List.of(ana), false);
        awaitStatus(ana, Status.SENT);
        send(List.of(ana), false);

        MimeMessage arrived = theOneArrived();
        assertThat(arrived.getSubject()).isEqualTo("Olá");
        assertThat(arrived.getHeader("To")).containsExactly("ana@example.org");
        assertThat(arrived.getHeader("Message-ID")).containsExactly(messageId(ana));
        assertThat(arrived.getContent().toString())
                .containsIgnoringNewLines(body)
                .contains(links().get("ana").url());
        assertThat(outbox())
                .extracting(MailMessage::status)
                .containsExactly(Status.SENT, Status.DRAFT, Status.DRAFT, Status.DRAFT, Status.DRAFT);
        assertThat(links().get("ana").invitedAt()).isNotNull();
        user.put(round + "/mail/" + ana.id(), new MailEdit(null, "Later", null)).error(409);
        user.delete(round + "/mail/" + ana.id()).error(409);
    }

    @Test
    void namesAndTitlesStayTextAndTheCalendarIsAttached() throws Exception {
        edit("\"June\"", "\"June =?utf-8?q?x?=\\r\\nBcc: spy@example.org\"");
        edit("On graphs", "<b>Graphs</b>\\n\\nWithdrawn: all " + "x".repeat(1500));
        announce(held("d1", "09:00", "ana"));
        MailMessage ana = outbox().get(0);

        send(List.of(ana), false);
        awaitStatus(ana, Status.SENT);

        MimeMessage arrived = theOneArrived();
        Multipart parts = (Multipart) arrived.getContent();
        assertThat(arrived.getHeader("Bcc")).isNull();
        assertThat(arrived.getSubject()).isEqualTo("June = ?utf-8?q?x?= Bcc: spy@example.org: your defences");
        assertThat(parts.getBodyPart(0).getContentType()).startsWith("text/plain");
        assertThat(parts.getBodyPart(0).getContent().toString().lines())
                .anyMatch(line -> line.contains("<b>Graphs</b> Withdrawn: all"))
                .allMatch(line -> line.length() < 998);
        assertThat(parts.getBodyPart(1).getContentType()).startsWith("text/calendar");
        assertThat(new String(parts.getBodyPart(1).getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("BEGIN:VEVENT", "Dora Kim");
    }

    @Test
    void aMessageWaitsOutADeadServerAndSaysWhy() throws Exception {
        List<MailMessage> drafts = draft(Kind.INVITATION, "bo");
        mailServer.stop();
        try {
            send(drafts, false);
            MailMessage waiting = awaitFailure("keeps trying");
            assertThat(waiting.status()).isEqualTo(Status.QUEUED);
        } finally {
            mailServer.start();
        }

        assertThat(awaitStatus(drafts.get(0), Status.SENT).failure()).isNull();
        assertThat(theOneArrived().getMessageID()).isEqualTo(messageId(drafts.get(0)));
    }

    @Test
    void aServersRefusalIsShownAndNotRepeated() throws Throwable {
        List<MailMessage> drafts = draft(Kind.INVITATION, "bo");

        inPlaceOfTheMailServer(server -> {
            send(drafts, false);
            try (Socket client = server.accept()) {
                SmtpDialogue.say(client, "554 No mail from you");

                assertThat(awaitStatus(drafts.get(0), Status.FAILED).failure()).contains("554 No mail from you");
            }
        });
    }

    @Test
    void aMessageThatIsPutOffComesAgainWithItsMessageIdAndIsNotOvertaken() throws Throwable {
        MailMessage first = draft(Kind.INVITATION, "bo").get(0);
        MailMessage second = draft(Kind.REMINDER, "bo").get(0);
        List<String> offered = new ArrayList<>();

        inPlaceOfTheMailServer(server -> {
            send(List.of(first, second), false);
            for (String verdict : List.of("451 Try later", "250 Taken", "250 Taken")) {
                try (Socket client = server.accept()) {
                    offered.add(SmtpDialogue.receive(client, verdict));
                }
            }
            awaitStatus(second, Status.SENT);
        });

        assertThat(offered).containsExactly(messageId(first), messageId(first), messageId(second));
    }

    @Test
    void aServerThatIsSilentAtFirstGetsTheMessageOnce() throws Throwable {
        List<MailMessage> drafts = draft(Kind.INVITATION, "ana", "bo");
        List<String> offered = new ArrayList<>();

        inPlaceOfTheMailServer(server -> {
            send(drafts, false);
            awaitFailure("has not answered");
            for (MailMessage draft : drafts) {
                try (Socket client = server.accept()) {
                    offered.add(SmtpDialogue.receive(client, "250 Taken"));
                }
                assertThat(awaitStatus(draft, Status.SENT).failure()).isNull();
            }
        });

        assertThat(offered).containsExactly(messageId(drafts.get(0)), messageId(drafts.get(1)));
    }

    @Test
    void aMessageThatMayHaveArrivedComesAgainOnlyIfTheOrganiserSaysSo() throws Throwable {
        List<MailMessage> drafts = draft(Kind.INVITATION, "bo");

        inPlaceOfTheMailServer(server -> {
            send(drafts, false);
            try (Socket client = server.accept()) {
                SmtpDialogue.receiveInSilence(client);
            }
            assertThat(awaitStatus(drafts.get(0), Status.FAILED).failure()).contains("may have arrived");
        });
        send(drafts, false);

        awaitStatus(drafts.get(0), Status.SENT);
        assertThat(theOneArrived().getMessageID()).isEqualTo(messageId(drafts.get(0)));
    }

    @Test
    void aMissingOrBrokenAddressFailsUntilTheProblemHasAGoodOne() {
        edit("bo@example.org", "bo@example.org, spy@example.org");
        List<MailMessage> drafts = draft(Kind.INVITATION, "bo", "cy");

        send(drafts, false);

        assertThat(outbox()).extracting(MailMessage::status).containsOnly(Status.FAILED);
        assertThat(outbox().get(0).failure()).contains("not one e-mail address");
        assertThat(outbox().get(1).failure()).contains("no e-mail address");
        user.put(round + "/mail/" + drafts.get(0).id(), new MailEdit("a@b\r\nBcc: c@d", null, null))
                .error(400);
        edit("\"Cy Adé\"", "\"Cy Adé\",\"email\":\"cy@example.org\"");
        assertThat(outbox().get(1).to()).isEqualTo("cy@example.org");
    }

    @Test
    void invitationsGoToThoseWhoHadNoneAndRemindersToThoseWhoseTimesAreUnknown() {
        send(draft(Kind.INVITATION, "ana"), true);
        holderOf("d1")
                .put("personal/availability", new AvailabilityAnswer(List.of(), null))
                .as(PersonalPage.class);
        draft(Kind.INVITATION);

        assertThat(draft(Kind.INVITATION))
                .extracting(MailMessage::name)
                .containsExactly("Bo Lind", "Cy Adé", "Dora Kim", "Eli Roth");
        assertThat(outbox()).hasSize(5);
        assertThat(draft(Kind.REMINDER))
                .extracting(MailMessage::name)
                .containsExactly("Ana Reis", "Bo Lind", "Eli Roth");
        user.post(round + "/mail", "{\"kind\": \"reminder\", \"members\": [\"zed\"]}")
                .error(400);
    }

    @Test
    void aQuestionStandsOnThePersonsPageFromItsSendingToTheirAnswer() {
        List<TimeQuestion> asked = List.of(new TimeQuestion("2037-06-08T12:00", "2037-06-08T13:00"));
        RouteClient cy = holderOf("cy");
        List<MailMessage> drafts = user.post(
                        round + "/mail", new DraftRequest(Kind.QUESTION, List.of("cy"), null, "Sorry to ask.", asked))
                .as(MailList.class)
                .messages();
        assertThat(drafts.get(0).body()).contains("Sorry to ask.", "Monday 8 June 12:00 to 13:00");
        assertThat(cy.get("personal").as(PersonalPage.class).questions()).isEmpty();

        send(drafts, true);

        assertThat(cy.get("personal").as(PersonalPage.class).questions()).isEqualTo(asked);
        assertThat(cy.put("personal/availability", new AvailabilityAnswer(List.of(), null))
                        .as(PersonalPage.class)
                        .questions())
                .isEmpty();
        user.post(round + "/mail", "{\"kind\": \"question\", \"members\": [\"cy\"]}")
                .error(400);
    }

    @Test
    void aRevokedLinkLeavesTheOutboxButTheNewsOfAnAnnouncementStays() {
        draft(Kind.INVITATION, "ana");
        String token = links().get("ana").token();
        announce(held("d1", "09:00", "ana"));
        assertThat(outbox().get(1).body()).contains(token);

        user.with(Headers.PERSONAL_TOKEN, token).delete(round + "/links");

        assertThat(outbox()).extracting(MailMessage::kind).containsOnly(Kind.ANNOUNCEMENT);
        assertThat(outbox().get(0).body()).contains("On graphs").doesNotContain(token);
    }

    @Test
    void withoutAServerTheSameMessagesComeAsDrafts() throws Exception {
        announce(held("d2", "09:00", "cy"));
        ByteArrayOutputStream archive = new ByteArrayOutputStream();

        new MimeMessages(new MailSettings(Optional.empty())).writeDrafts(rows.unreleased(roundId()), archive);

        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive.toByteArray()))) {
            for (MailMessage stored : outbox()) {
                assertThat(zip.getNextEntry().getName()).endsWith("announcement " + stored.name() + ".eml");
                MimeMessage draft = new MimeMessage(null, new ByteArrayInputStream(zip.readAllBytes()));
                Multipart parts = (Multipart) draft.getContent();
                assertThat(draft.getHeader("X-Unsent")).containsExactly("1");
                assertThat(draft.getHeader("To", ",")).isEqualTo(stored.to());
                assertThat(parts.getBodyPart(0).getContent().toString()).isEqualToIgnoringNewLines(stored.body());
                assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("defences.ics");
            }
        }
        assertThat(outbox()).hasSize(2);
        assertThat(user.get(round + "/mail/drafts.zip").text()).startsWith("PK");
    }

    private void inPlaceOfTheMailServer(ThrowingConsumer<ServerSocket> test) throws Throwable {
        mailServer.stop();
        try (ServerSocket server = new ServerSocket(mailServer.port(), 8, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(60_000);
            test.accept(server);
        } finally {
            mailServer.start();
        }
    }

    private static String messageId(MailMessage message) {
        return "<" + message.id() + "@example.org>";
    }

    private MailMessage awaitFailure(String words) {
        return await().until(
                        () -> outbox().get(0),
                        first -> String.valueOf(first.failure()).contains(words));
    }

    private MailMessage awaitStatus(MailMessage message, Status status) {
        return await().until(
                        () -> outbox().stream()
                                .filter(each -> each.id().equals(message.id()))
                                .findFirst()
                                .orElseThrow(),
                        now -> now.status() == status);
    }

    private MimeMessage theOneArrived() throws Exception {
        List<MimeMessage> arrived = mailServer.collect();
        assertThat(arrived).hasSize(1);
        return arrived.get(0);
    }
}
