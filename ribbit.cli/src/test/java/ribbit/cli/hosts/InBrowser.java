package ribbit.cli.hosts;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import ribbit.cli.harness.InWorkspace;

/** Tests that take turns at one browser. */
@Execution(ExecutionMode.SAME_THREAD)
@ResourceLock("browser")
abstract class InBrowser extends InWorkspace {
  static Browser browser;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  static String text(String selector) {
    return browser.evaluate("document.querySelector('" + selector + "')?.textContent");
  }
}
