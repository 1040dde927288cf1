package foretone.io.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import foretone.io.udp.LiveRelay;
import foretone.music.Problem;
import foretone.room.Addresses;
import foretone.room.RelayFigure;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves a relay's {@code /health}, and its {@code /metrics} in Prometheus's text format. Neither names anyone. */
public final class MetricsServer implements AutoCloseable {
    private static final int THREADS = 4;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final LiveRelay relay;

    public MetricsServer(InetSocketAddress address, LiveRelay relay) {
        this.relay = relay;
        // The JDK's server has no other way to keep a stalled client from holding a thread for ever.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "5");
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException refused) {
            throw Problem.failure("Cannot serve metrics on " + Addresses.text(address) + " (" + refused.getMessage()
                    + "). Choose another port with --metrics, or give --metrics off.");
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public InetSocketAddress address() {
        return server.getAddress();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                reply(exchange, HttpURLConnection.HTTP_BAD_METHOD, "Use GET.\n");
            } else if ("/metrics".equals(path)) {
                reply(exchange, HttpURLConnection.HTTP_OK, metrics());
            } else if (!"/health".equals(path)) {
                reply(exchange, HttpURLConnection.HTTP_NOT_FOUND, "Try /health or /metrics.\n");
            } else if (relay.isHealthy()) {
                reply(exchange, HttpURLConnection.HTTP_OK, "ok\n");
            } else {
                reply(exchange, HttpURLConnection.HTTP_UNAVAILABLE, "Forwarding has stopped. Restart the relay.\n");
            }
        }
    }

    private String metrics() {
        StringBuilder text = new StringBuilder();
        for (RelayFigure figure : RelayFigure.values()) {
            String name = "foretone_relay_" + figure.name().toLowerCase(Locale.ROOT);
            text.append("# HELP " + name + " " + figure.meaning() + "\n");
            text.append("# TYPE " + name + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
            text.append(name + " " + relay.figure(figure) + "\n");
        }
        return text.toString();
    }

    private static void reply(HttpExchange exchange, int status, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        boolean isHead = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
        exchange.sendResponseHeaders(status, isHead ? -1 : body.length);
        if (!isHead) {
            exchange.getResponseBody().write(body);
        }
    }
}
