package dev.viva.front.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;

/** The server's side of one SMTP connection, for the answers that a well-behaved server cannot be made to give. */
final class SmtpDialogue {
    private SmtpDialogue() {}

    /** Takes one message, gives this reply to it, and returns its Message-ID. */
    static String receive(Socket client, String verdict) throws IOException {
        BufferedReader lines = greet(client);
        String messageId = readMessage(client, lines);
        say(client, verdict);
        if (lines.readLine() != null) {
            say(client, "221 Bye");
        }
        return messageId;
    }

    /** Takes one message, gives no reply to it, and returns its Message-ID. */
    static String receiveInSilence(Socket client) throws IOException {
        return readMessage(client, greet(client));
    }

    /** Greets the client, and returns the first command after the greetings. */
    static String firstCommand(Socket client) throws IOException {
        BufferedReader lines = greet(client);
        lines.readLine();
        say(client, "250 OK");
        return lines.readLine();
    }

    private static BufferedReader greet(Socket client) throws IOException {
        client.setSoTimeout(60_000);
        say(client, "220 Ready");
        return new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII));
    }

    private static String readMessage(Socket client, BufferedReader lines) throws IOException {
        while (!lines.readLine().equals("DATA")) {
            say(client, "250 OK");
        }
        say(client, "354 Go on");
        String messageId = "";
        for (String line = lines.readLine(); !line.equals("."); line = lines.readLine()) {
            if (line.startsWith("Message-ID: ")) {
                messageId = line.substring("Message-ID: ".length());
            }
        }
        return messageId;
    }

    static void say(Socket client, String line) throws IOException {
        client.getOutputStream().write((line + "\r\n").getBytes(US_ASCII));
    }
}
