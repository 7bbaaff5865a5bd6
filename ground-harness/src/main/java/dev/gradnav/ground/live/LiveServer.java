package dev.gradnav.ground.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.format.Addresses;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.Json;
import dev.gradnav.ground.report.Html;
import dev.gradnav.ground.run.FlightListener;
import dev.gradnav.ground.run.InjectableSensors;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.sim.truth.Trajectory;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves a flight's live page on loopback, on threads of its own. It answers that page and no other origin. */
public final class LiveServer implements FlightListener, AutoCloseable {
    private static final int THREADS = 4;
    private static final int MAX_BODY_BYTES = 4096;
    private static final String JSON = "application/json";

    /** A page that is open asks well within this time, and so learns that the flight has ended. */
    private static final long LAST_CALL_MS = 1500;

    private record Reply(int status, String type, String body) {
        static Reply text(int status, String message) {
            return new Reply(status, "text/plain", message);
        }
    }

    private record Flight(Html page, LiveFeed feed, Optional<InjectableSensors> sensors) {}

    private final ExecutorService handlers =
            Executors.newFixedThreadPool(THREADS, task -> FlightThreads.daemon("live", task));
    private final CountDownLatch endSeen = new CountDownLatch(1);
    private final HttpServer server;
    private volatile @Nullable Flight flight;
    private volatile boolean watched;

    /** Opens a port, or any free one for zero. Until there is a flight to show, a browser waits. */
    public LiveServer(int port) throws IOException {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
        try {
            server = HttpServer.create(address, 0);
        } catch (BindException e) {
            throw Addresses.unavailable("--watch-port", address, e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(handlers);
    }

    public String url() {
        return "http://" + Addresses.show(server.getAddress()) + "/";
    }

    /**
     * Shows a flight, and returns where its telemetry must go. The page takes faults if there are sensors to take them.
     */
    @Override
    public PacketSink begin(
            Scenario scenario, Upload upload, Optional<Trajectory> truth, Optional<InjectableSensors> sensors) {
        LiveFeed feed = new LiveFeed(upload, scenario.get(Keys.FAULTS), truth);
        flight = new Flight(LivePage.of(scenario, sensors.isPresent()), feed, sensors);
        server.start();
        return feed;
    }

    /** Tells the page that the flight is over. It is still served. */
    public void end() {
        Optional.ofNullable(flight).ifPresent(shown -> shown.feed().end());
    }

    @Override
    public void close() {
        end();
        try {
            if (watched && !endSeen.await(LAST_CALL_MS, TimeUnit.MILLISECONDS)) {
                watched = false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (flight == null) {
            // A server that never started cannot be stopped.
            server.start();
        }
        server.stop(0);
        handlers.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        Reply reply;
        try (exchange) {
            reply = fromOwnPage(exchange.getRequestHeaders())
                    ? answer(exchange, requireNonNull(flight))
                    : Reply.text(403, "Only GradNav's own page is answered; open " + url());
            byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type() + "; charset=utf-8");
            headers.set("Cache-Control", "no-store");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Content-Security-Policy", "frame-ancestors 'none'");
            exchange.sendResponseHeaders(reply.status(), body.length);
            exchange.getResponseBody().write(body);
        }
        if (reply.body().startsWith("{\"ended\":true")) {
            endSeen.countDown();
        }
    }

    /** The host is checked too, since another site can make its own name resolve to this machine. */
    private boolean fromOwnPage(Headers headers) {
        String host = String.valueOf(headers.getFirst("Host"));
        String origin = headers.getFirst("Origin");
        String site = headers.getFirst("Sec-Fetch-Site");
        return host.matches("(127\\.0\\.0\\.1|localhost|\\[[0:]+1])(:\\d+)?")
                && (origin == null || origin.equals("http://" + host))
                && (site == null || site.equals("same-origin") || site.equals("none"));
    }

    private Reply answer(HttpExchange exchange, Flight shown) throws IOException {
        return switch (exchange.getRequestMethod() + " "
                + exchange.getRequestURI().getPath()) {
            case "GET /" -> new Reply(200, "text/html", shown.page().markup());
            case "GET /state" -> {
                watched = true;
                yield new Reply(200, JSON, shown.feed().state().toString());
            }
            case "POST /fault" -> inject(exchange, shown);
            default -> Reply.text(404, "There is no such page.");
        };
    }

    private static Reply inject(HttpExchange exchange, Flight shown) throws IOException {
        if (shown.sensors().isEmpty()) {
            return Reply.text(409, "only gradnav run takes faults");
        }
        try {
            if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                            .startsWith(JSON)
                    || !(Json.MAPPER.readTree(exchange.getRequestBody().readNBytes(MAX_BODY_BYTES))
                            instanceof ObjectNode fault)) {
                return Reply.text(400, "send a JSON object, as " + JSON);
            }
            InjectableSensors.Setting setting = shown.sensors().get().inject(fault);
            shown.feed()
                    .change(
                            setting.inputs().scenario().get(Keys.FAULTS),
                            setting.mission().trajectory());
            return new Reply(200, JSON, fault.toString());
        } catch (JsonProcessingException e) {
            return Reply.text(400, "the fault is not valid JSON of at most " + MAX_BODY_BYTES + " bytes");
        } catch (InputException e) {
            return Reply.text(400, String.valueOf(e.getMessage()));
        }
    }
}
