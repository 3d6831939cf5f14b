package ribbit.cli.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.Workspace;

/** Scripts and modules in a page of the user's. */
class OwnPageTest extends InBrowser {
  private static void awaitText(String selector, String expected) {
    Browser.await(() -> text(selector), expected::equals);
  }

  private static String count(String selector) {
    return browser.evaluate("document.querySelectorAll('" + selector + "').length");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-m", "-O2 -m"})
  void theExampleGameIsPlayedByClicks(String flags) {
    space.copy(Workspace.ROOT.resolve("examples/connect-four"), ".");
    space.ribbit("@game.scm -f+ js/browser -o @game.js " + flags).ok();
    browser.open(space.file("index.html"));
    int moves = 0;
    for (int column : new int[] {1, 1, 7, 7, 1, 7, 2, 6, 2, 6}) {
      if (Browser.await(() -> text("#status"), status -> status.matches("Your move|.* wins?!?"))
          .equals("Your move")) {
        browser.click("#board button:nth-child(" + column + ")");
        Browser.await(() -> count(".frog"), Integer.toString(++moves)::equals);
      }
    }
    awaitText("#status", "The frog wins");
    assertEquals("4", count(".frog.won"));
    assertEquals(Integer.toString(moves), count(".you"));
    browser.click("#again");
    awaitText("#status", "Your move");
    assertEquals("0", count(".you, .frog"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-O2"})
  void aClickIsHeardWhileTheProgramComputes(String flags) {
    space
        .translate(
            """
            (define button (js-call (js-global "document") "querySelector" "button"))
            (define is-clicked #f)
            (js-set! button "onclick" (lambda (event) (set! is-clicked (js-get event "type"))))
            (js-set! button "textContent" "spinning")
            (let spin () (if (not is-clicked) (spin)))
            (js-set! button "textContent" is-clicked)""",
            "-f+ js/browser -o @script.js " + flags)
        .ok();
    String policy = "<meta http-equiv=Content-Security-Policy content='script-src file:'>";
    browser.open(
        space.write("page.html", policy + "<button></button><script src=script.js></script>"));
    awaitText("button", "spinning");
    browser.click("button");
    awaitText("button", "click");
  }

  @Test
  void aDeferredScriptHearsThatThePageIsLoaded() {
    space
        .translate(
            """
            (define document (js-global "document"))
            (js-call document "addEventListener" "DOMContentLoaded"
                     (lambda () (js-set! (js-get document "body") "textContent" "heard")))""",
            "-f+ js/browser -o @script.js")
        .ok();
    browser.open(space.write("page.html", "<script defer src=script.js></script><body>"));
    assertEquals("heard", text("body"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-m", "-O2"})
  void aModuleIsImported(String flags) {
    space.copy(Workspace.ROOT.resolve("ribbit.cli/src/test/interop"), ".");
    space.ribbit("@stats.sld -o @stats.mjs " + flags).ok();
    // A page that is a file may not import another.
    String page =
        """
        <meta charset=utf-8><p></p><script type=module>
        import { addUp, applyTwice, countDown, greet, shout } from "data:text/javascript;base64,%s";
        console.log = (line) => document.querySelector("p").append(line + ";");
        greet("é");
        console.log([addUp(1, 2.5), applyTwice(shout, "a"), countDown(100000)].join());
        </script>""";
    String module = Base64.getEncoder().encodeToString(space.bytes("stats.mjs"));
    browser.open(space.write("page.html", page.formatted(module)));
    awaitText("p", "Hello, é;3.5,A,100000;");
  }
}
