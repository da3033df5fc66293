package dev.viva.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.viva.core.json.Digest;
import dev.viva.core.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** A small OpenID Connect provider on loopback. Whoever visits it is signed in as the user named in a header. */
final class Provider implements AutoCloseable {
    static final String CLIENT = "viva";
    static final String SECRET = "a-made-up-secret-of-at-least-32-characters";
    static final String USER_HEADER = "Made-Up-User";

    private final KeyPair keys;
    private final HttpServer server;
    private final Map<String, Map<String, String>> visitsByCode = new ConcurrentHashMap<>();

    Provider() throws IOException, GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        keys = generator.generateKeyPair();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of(
                                "issuer",
                                url(),
                                "jwks_uri",
                                url() + "/keys",
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token")));
        server.createContext(
                "/keys",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of(
                                "keys",
                                List.of(Map.of(
                                        "kty",
                                        "RSA",
                                        "kid",
                                        "1",
                                        "use",
                                        "sig",
                                        "alg",
                                        "RS256",
                                        "e",
                                        "AQAB",
                                        "n",
                                        base64(Arrays.copyOfRange(
                                                ((RSAPublicKey) keys.getPublic())
                                                        .getModulus()
                                                        .toByteArray(),
                                                1,
                                                257)))))));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::redeem);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A signed token for the user, with some of its claims replaced. */
    String token(String user, Map<String, ?> replaced) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims =
                new HashMap<>(Map.of("iss", url(), "sub", user, "aud", CLIENT, "iat", now, "exp", now + 3600));
        claims.putAll(replaced);
        String content =
                base64(Json.bytes(Map.of("alg", "RS256", "kid", "1", "typ", "JWT"))) + "." + base64(Json.bytes(claims));
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(content.getBytes(UTF_8));
            return content + "." + base64(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> visit = parameters(exchange.getRequestURI().getRawQuery());
        visit.put("user", exchange.getRequestHeaders().getFirst(USER_HEADER));
        String code = UUID.randomUUID().toString();
        visitsByCode.put(code, visit);
        exchange.getResponseHeaders()
                .set("Location", visit.get("redirect_uri") + "?code=" + code + "&state=" + visit.get("state"));
        answer(exchange, 302, Map.of());
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form =
                parameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> visit = visitsByCode.remove(form.get("code"));
        String credentials = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        String challenge = base64(HexFormat.of()
                .parseHex(Digest.of(form.getOrDefault("code_verifier", "").getBytes(UTF_8), 32)));
        if (visit == null
                || !challenge.equals(visit.get("code_challenge"))
                || !credentials.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
            return;
        }
        String token = token(visit.get("user"), Map.of());
        answer(exchange, 200, Map.of("token_type", "Bearer", "id_token", token, "access_token", token));
    }

    private static Map<String, String> parameters(String encoded) {
        return Arrays.stream(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, Object body) throws IOException {
        byte[] json = Json.bytes(body);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, json.length);
        exchange.getResponseBody().write(json);
        exchange.close();
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
