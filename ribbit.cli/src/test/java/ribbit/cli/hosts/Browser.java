package ribbit.cli.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/** Headless Chromium, driven through chromedriver's WebDriver protocol on the loopback address. */
final class Browser implements AutoCloseable {
  static final String ENTER = "\ue007";
  static final String SHIFT_ENTER = "\ue008\ue007\ue000";
  static final String UP = "\ue013";
  static final String DOWN = "\ue015";

  private static final int PATIENCE_SECONDS = 120;
  private static final Pattern PORT = Pattern.compile("successfully on port (\\d+)\\.");

  private final Workspace space;
  private final Process driver;
  private String address;

  Browser() {
    String chromium = Tools.command("chromium");
    String chromedriver = Tools.command("chromedriver");
    Tools.requireLinux();
    space = new Workspace();
    driver =
        space.start(
            new ProcessBuilder(chromedriver, "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(space.file("log").toFile()));
    try {
      String log = await(() -> space.read("log"), text -> PORT.matcher(text).find());
      address = "http://127.0.0.1:" + find(PORT, log) + "/session";
      address += "/" + field("sessionId", post("", capabilities(chromium)));
    } catch (RuntimeException | AssertionError e) {
      endProcesses();
      throw e;
    }
  }

  private String capabilities(String chromium) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--user-data-dir=" + space.file("profile")));
    // Chromium refuses to start its sandbox as root.
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return """
        {"capabilities": {"alwaysMatch": {"goog:chromeOptions": {"binary": %s, "args": %s}}}}"""
        .formatted(quote(chromium), flags.stream().map(Browser::quote).toList());
  }

  void open(Path page) {
    post("/url", "{\"url\": " + quote(page.toUri().toString()) + "}");
  }

  void type(String selector, String keys) {
    post(element(selector) + "/value", "{\"text\": " + quote(keys) + "}");
  }

  void click(String selector) {
    post(element(selector) + "/click", "{}");
  }

  /** Returns the value of a JavaScript expression, as text. */
  String evaluate(String expression) {
    // Percent-encoding leaves no JSON escapes in the answer.
    String script = quote("return encodeURIComponent(" + expression + ")");
    String answer = post("/execute/sync", "{\"args\": [], \"script\": " + script + "}");
    return URLDecoder.decode(field("value", answer), UTF_8);
  }

  /** Returns the first value that passes a test, waiting long enough for anything but a hang. */
  static String await(Supplier<String> source, Predicate<String> test) {
    Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
    while (true) {
      String value = source.get();
      if (test.test(value)) {
        return value;
      }
      assertTrue(Instant.now().isBefore(deadline), "gave up waiting, at: " + value);
      Workspace.io(
          () -> {
            Thread.sleep(20);
            return null;
          });
    }
  }

  private String element(String selector) {
    String answer =
        post("/element", "{\"using\": \"css selector\", \"value\": " + quote(selector) + "}");
    return "/element/" + field("element-[-0-9a-f]+", answer);
  }

  private String post(String path, String body) {
    return Workspace.io(
        () -> {
          HttpURLConnection connection = connect("POST", path);
          connection.setDoOutput(true);
          connection.setRequestProperty("Content-Type", "application/json");
          try (OutputStream out = connection.getOutputStream()) {
            out.write(body.getBytes(UTF_8));
          }
          int status = connection.getResponseCode();
          try (InputStream in =
              status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            String answer = new String(in.readAllBytes(), UTF_8);
            assertEquals(200, status, answer);
            return answer;
          }
        });
  }

  private HttpURLConnection connect(String method, String path) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
    connection.setRequestMethod(method);
    connection.setReadTimeout(PATIENCE_SECONDS * 1000);
    return connection;
  }

  private static String field(String name, String json) {
    return find(Pattern.compile("\"" + name + "\":\\s*\"([^\"]*)\""), json);
  }

  private static String find(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    assertTrue(matcher.find(), text);
    return matcher.group(1);
  }

  private static String quote(String text) {
    return text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining("", "\"", "\""));
  }

  private void endProcesses() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroy();
    Workspace.finish(driver);
    space.close();
  }

  @Override
  public void close() {
    try {
      Workspace.io(() -> connect("DELETE", "").getResponseCode());
    } finally {
      endProcesses();
    }
  }
}
