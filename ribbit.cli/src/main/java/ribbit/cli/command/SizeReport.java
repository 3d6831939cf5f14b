package ribbit.cli.command;

import java.util.Locale;
import ribbit.cli.pipeline.Artifact;

/** Says where the bytes of an output went. */
final class SizeReport {
  private SizeReport() {}

  static String of(Artifact artifact, int total) {
    StringBuilder report = new StringBuilder();
    artifact.parts(total).forEach(part -> row(report, part.getValue(), part.getKey()));
    row(report, total, "total");
    return report.toString();
  }

  private static void row(StringBuilder report, int bytes, String what) {
    report.append(String.format(Locale.ROOT, "%8d  %s\n", bytes, what));
  }
}
