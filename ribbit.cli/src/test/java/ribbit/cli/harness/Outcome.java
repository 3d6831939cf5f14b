package ribbit.cli.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  /** Returns standard output, having checked that the command succeeded. */
  public String ok() {
    assertEquals(0, status, () -> err + "\n" + out.substring(Math.max(0, out.length() - 500)));
    return out;
  }

  public void assertFails(int expectedStatus, String cause) {
    assertEquals(expectedStatus, status, err);
    assertTrue(err.contains(cause), err);
    assertFalse(err.contains("internal error") || err.contains("Exception"), err);
  }
}
