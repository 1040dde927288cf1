package foretone.io.web;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import foretone.io.osc.Gate;
import foretone.music.Problem;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves OSCQuery. It can only be read: controls change by OSC. */
public final class OscQueryServer implements AutoCloseable {
    private static final int THREADS = 2;
    private static final List<String> EXTENSIONS = List.of("ACCESS", "VALUE", "RANGE", "DESCRIPTION");
    private static final List<String> CORE = List.of("FULL_PATH", "CONTENTS", "TYPE");

    /** A web page can point a name of its own at this computer, but cannot own any of these. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private static final Pattern NETWORK_HOST =
            Pattern.compile("(?i)([\\d.]+|\\[[\\da-f:.]+]|[\\w-]+\\.local\\.?)(:\\d+)?");

    private final HttpServer server;
    private final ExecutorService threads;
    private final OscQueryTree tree;
    private final Gate gate;
    private final JsonObject hostInfo = new JsonObject();

    public OscQueryServer(InetSocketAddress address, String name, int oscPort, OscQueryTree tree, Gate gate) {
        this.tree = tree;
        this.gate = gate;
        hostInfo.addProperty("NAME", name);
        hostInfo.addProperty("OSC_PORT", oscPort);
        hostInfo.addProperty("OSC_TRANSPORT", "UDP");
        JsonObject extensions = new JsonObject();
        EXTENSIONS.forEach(extension -> extensions.addProperty(extension, true));
        hostInfo.add("EXTENSIONS", extensions);
        // The JDK's server has no other way to bound its clients, or the time that a stalled one holds a thread.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "5");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "10");
        System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", "256");
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException refused) {
            throw Problem.failure("Cannot serve OSCQuery on TCP port " + address.getPort() + " (" + refused.getMessage()
                    + "). Choose another port with --oscquery, or give --oscquery off.");
        }
        threads = Executors.newFixedThreadPool(THREADS);
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String host =
                    Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
            if (!OWN_HOST.matcher(host).matches()
                    && !(gate.isOpen() && NETWORK_HOST.matcher(host).matches())) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_FORBIDDEN, -1);
            } else if (!exchange.getRequestMethod().equals("GET")) {
                exchange.getResponseHeaders().set("Allow", "GET");
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
            } else {
                query(exchange);
            }
        }
    }

    private void query(HttpExchange exchange) throws IOException {
        InetAddress client = exchange.getRemoteAddress().getAddress();
        boolean isObeyed = gate.obeys(client);
        if (!isObeyed) {
            gate.onKnock(client);
        }
        String attribute = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
        if (attribute.equals("HOST_INFO")) {
            reply(exchange, hostInfo);
            return;
        }
        JsonObject node = tree.at(exchange.getRequestURI().getPath(), isObeyed);
        if (node == null) {
            exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
        } else if (attribute.isEmpty()) {
            reply(exchange, node);
        } else if (node.has(attribute)) {
            JsonObject one = new JsonObject();
            one.add(attribute, node.get(attribute));
            reply(exchange, one);
        } else {
            boolean isKnown = EXTENSIONS.contains(attribute) || CORE.contains(attribute);
            exchange.sendResponseHeaders(
                    isKnown ? HttpURLConnection.HTTP_NO_CONTENT : HttpURLConnection.HTTP_BAD_REQUEST, -1);
        }
    }

    private static void reply(HttpExchange exchange, JsonObject json) throws IOException {
        byte[] body = json.toString().getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, body.length);
        exchange.getResponseBody().write(body);
    }
}
