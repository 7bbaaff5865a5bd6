package dev.gradnav.ground.run;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gradnav.flight.executive.FlightThreads;
import dev.gradnav.ground.format.Addresses;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the flight software's meters at {@code /metrics}, in Prometheus's text format. */
final class MetricsEndpoint implements AutoCloseable {
    private static final double SHORTEST_BUCKET_NANOS = 1e4;
    private static final double LONGEST_BUCKET_NANOS = 1e9;

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final ExecutorService handlers =
            Executors.newFixedThreadPool(2, task -> FlightThreads.daemon("metrics", task));
    private final HttpServer server;

    MetricsEndpoint(InetSocketAddress address) throws IOException {
        registry.config().meterFilter(new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
                return DistributionStatisticConfig.builder()
                        .percentilesHistogram(true)
                        .minimumExpectedValue(SHORTEST_BUCKET_NANOS)
                        .maximumExpectedValue(LONGEST_BUCKET_NANOS)
                        .build()
                        .merge(config);
            }
        });
        try {
            server = HttpServer.create(address, 0);
        } catch (BindException e) {
            throw Addresses.unavailable("--metrics", address, e);
        }
        server.createContext("/metrics", this::scrape);
        server.setExecutor(handlers);
        server.start();
    }

    MeterRegistry registry() {
        return registry;
    }

    String url() {
        return "http://" + Addresses.show(server.getAddress()) + "/metrics";
    }

    @Override
    public void close() {
        server.stop(0);
        handlers.shutdownNow();
    }

    private void scrape(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = registry.scrape().getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
