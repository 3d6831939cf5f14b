package ribbit.host.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.regex.Pattern;

/** Puts a script inside a web page that needs no other file. */
final class Page {
  private static final String DOCTYPE = "<!doctype html>";

  /** What HTML would take for markup in a script element, or would change. */
  private static final Pattern UNSAFE = Pattern.compile("(?i)</script|<!--|[\\x00\\r]");

  private Page() {}

  static String around(String script) {
    // The script goes in last, so that nothing in it is taken for a placeholder.
    return compact("page.html")
        .replace("{{style}}", "<style>" + compact("page.css") + "</style>")
        .replace("{{script}}", element(script));
  }

  static boolean isPage(String text) {
    return text.startsWith(DOCTYPE);
  }

  /** Drops comments and indentation. Neither resource has text in which they matter. */
  private static String compact(String name) {
    return JavaScriptHost.resource(name)
        .text()
        .replaceAll("(?s)/\\*.*?\\*/", "")
        .replaceAll("\n\\s+", "\n");
  }

  /**
   * A module's names cannot clash with the window's. No escape means the same in strings, raw
   * templates, regular expressions and code, so a script that is unsafe in HTML is encoded whole.
   */
  private static String element(String script) {
    return UNSAFE.matcher(script).find()
        ? "<script type=\"module\" src=\"data:text/javascript;charset=utf-8;base64,"
            + Base64.getEncoder().encodeToString(script.getBytes(UTF_8))
            + "\"></script>"
        : "<script type=\"module\">" + SourceMap.afterFirstLine(script) + "</script>";
  }
}
