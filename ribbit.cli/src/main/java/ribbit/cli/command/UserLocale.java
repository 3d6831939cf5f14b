package ribbit.cli.command;

import java.util.Map;

/**
 * Undoes, for a program that Ribbit runs, the locale that a launcher chose for Java.
 *
 * <p>A launcher that sets LC_ALL also sets the property {@code ribbit.locale}: to the user's own
 * {@code LC_ALL=VALUE}, or to nothing if the user had none.
 */
final class UserLocale {
  private UserLocale() {}

  static void restore(Map<String, String> environment) {
    String entry = System.getProperty("ribbit.locale");
    if (entry == null) {
      return;
    }
    if (entry.isEmpty()) {
      environment.remove("LC_ALL");
    } else {
      environment.put("LC_ALL", entry.substring(entry.indexOf('=') + 1));
    }
  }
}
