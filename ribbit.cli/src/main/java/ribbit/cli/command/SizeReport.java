package ribbit.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import ribbit.backend.ribn.Ribn;

/** Says where the bytes of an output went. */
final class SizeReport {
  private SizeReport() {}

  static String of(Ribn ribn, int total) {
    int stored = ribn.stored().length;
    StringBuilder report = new StringBuilder();
    row(report, total - stored, "virtual machine");
    row(report, ribn.nameCodes(), "symbols");
    List<Map.Entry<String, Integer>> shares = new ArrayList<>(ribn.shares().entrySet());
    shares.sort(
        Map.Entry.<String, Integer>comparingByValue()
            .reversed()
            .thenComparing(Map.Entry.comparingByKey()));
    shares.forEach(share -> row(report, share.getValue(), share.getKey()));
    if (stored != ribn.length()) {
      row(report, stored - ribn.length(), "compression");
    }
    row(report, total, "total");
    return report.toString();
  }

  private static void row(StringBuilder report, int bytes, String what) {
    report.append(String.format(Locale.ROOT, "%8d  %s\n", bytes, what));
  }
}
