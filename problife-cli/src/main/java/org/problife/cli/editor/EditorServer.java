package org.problife.cli.editor;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.problife.io.Snapshot;
import org.slf4j.LoggerFactory;

/**
 * Serves the editor on loopback, to its own page alone.
 *
 * <p>Any site can make a browser send requests here. A foreign {@code Origin} gives that away, and
 * a foreign {@code Host} gives away a site whose name has been pointed at this machine.
 */
public final class EditorServer implements AutoCloseable {
  private static final int MOST_BYTES = 32 << 20;
  private static final int CONNECTIONS = 24;
  private static final String API = "/api/";
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final String PAGE_FILE = "[a-z]+\\.(html|css|svg|js)";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "svg", "image/svg+xml", "js", "text/javascript");

  private final HttpServer http;
  private final Routes routes;
  private final ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);

  private EditorServer(HttpServer http, Routes routes) {
    this.http = http;
    this.routes = routes;
  }

  /**
   * Starts a server.
   *
   * @param first what the page opens with, in place of what the browser remembers
   * @param starts the built-in starts by name
   * @throws IllegalArgumentException if the editor can't hold {@code first}
   */
  public static EditorServer start(
      int port, Optional<Snapshot> first, Map<String, Snapshot> starts, int threads)
      throws IOException {
    return start(port, new Routes(first, starts, threads, Duration.ofSeconds(60)));
  }

  static EditorServer start(int port, Routes routes) throws IOException {
    // Without the first, each reply waits 40 ms for an acknowledgement. The second frees the thread
    // of a request that never finishes arriving.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    var address = new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    var server = new EditorServer(HttpServer.create(address, 0), routes);
    server.http.createContext("/", server::handle);
    server.http.setExecutor(server.threads);
    server.http.start();
    return server;
  }

  /** Returns the page's address. */
  public String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        requireOwnPage(exchange);
        String path = exchange.getRequestURI().getRawPath();
        if (path.startsWith(API)) {
          reply(
              exchange,
              200,
              "application/octet-stream",
              routes.answer(path.substring(API.length()), read(exchange)).encode());
        } else {
          serve(exchange, path.equals("/") ? "index.html" : path.substring(1));
        }
      } catch (Refusal e) {
        refuse(exchange, e.status, e.getMessage());
      } catch (IllegalArgumentException | IOException e) {
        refuse(exchange, 400, e.getMessage());
      } catch (RuntimeException e) {
        LoggerFactory.getLogger(EditorServer.class).error("A request failed.", e);
        refuse(
            exchange, 500, "ProbLife failed at this. The terminal that runs it has the details.");
      }
    }
  }

  private void requireOwnPage(HttpExchange exchange) {
    int port = http.getAddress().getPort();
    String suffix = port == 80 ? "" : ":" + port;
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    if (!List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(host)
        || !exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + host)::equals)) {
      throw new Refusal(403, "The editor answers only its own page, at " + address());
    }
  }

  private static Message read(HttpExchange exchange) throws IOException {
    if (!exchange.getRequestMethod().equals("POST")) {
      throw new Refusal(405, "This takes a POST.");
    }
    String length = exchange.getRequestHeaders().getFirst("Content-Length");
    byte[] body =
        length != null && Long.parseLong(length) > MOST_BYTES
            ? null
            : exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
    if (body == null || body.length > MOST_BYTES) {
      throw new Refusal(413, "That is past the editor's limit of " + (MOST_BYTES >> 20) + " MB.");
    }
    return Message.decode(body);
  }

  private static void serve(HttpExchange exchange, String name) throws IOException {
    if (!name.matches(PAGE_FILE) || EditorServer.class.getResource(name) == null) {
      throw new Refusal(404, "There is no such page.");
    } else if (!exchange.getRequestMethod().equals("GET")) {
      throw new Refusal(405, "This takes a GET.");
    }
    try (InputStream in = Objects.requireNonNull(EditorServer.class.getResourceAsStream(name))) {
      reply(
          exchange,
          200,
          TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8",
          in.readAllBytes());
    }
  }

  private static void refuse(HttpExchange exchange, int status, @Nullable String message)
      throws IOException {
    reply(
        exchange,
        status,
        TEXT,
        Objects.requireNonNullElse(message, "Bad request.").getBytes(StandardCharsets.UTF_8));
  }

  private static void reply(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    boolean head = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, head ? -1 : body.length);
    exchange.getResponseBody().write(body, 0, head ? 0 : body.length);
  }

  @Override
  public void close() {
    routes.close();
    http.stop(0);
    threads.shutdownNow();
  }
}
