package ribbit.cli.command;

import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.HostProvider;
import ribbit.api.feature.FeatureNames;
import ribbit.api.feature.Fragment;
import ribbit.api.feature.Template;
import ribbit.cli.target.Hosts;
import ribbit.frontend.Frontend;

/** The text of {@code ribbit hosts}. */
final class HostList {
  private static final int WIDTH = 96;

  private HostList() {}

  static void print(Hosts hosts, PrintStream out, PrintStream err) {
    for (HostProvider host : hosts.all()) {
      try {
        out.print(describe(host));
      } catch (CompileException e) {
        e.diagnostics().forEach(err::println);
      }
    }
    hosts.problems().forEach(problem -> err.println("ribbit: warning: " + problem));
  }

  private static String describe(HostProvider host) {
    StringBuilder text = new StringBuilder();
    Template template = new Template(Frontend.parseTemplate(host.template()), List.of());
    Set<String> features = template.featureNames();
    String aliases = host.aliases().isEmpty() ? "" : " (" + String.join(", ", host.aliases()) + ")";
    text.append(host.name()).append(aliases).append(": ").append(host.description()).append('\n');
    if (host.codeGenerator().isEmpty()) {
      list(
          text,
          "encodings",
          features.contains(FeatureNames.OPTIMAL)
              ? List.of("original", "optimal")
              : List.of("original"));
    }
    if (host.codeGenerator().isEmpty()
        && (host.forSpeed().codeGenerator().isPresent() || host.forSpeed().syntax().isPresent())) {
      list(text, "under -O2", List.of("code for each procedure, with no virtual machine"));
    }
    // The others are details of an encoding, or the template's own business.
    features.removeIf(
        name ->
            name.startsWith("encoding/")
                || name.startsWith(FeatureNames.LZSS + "/")
                || name.equals(FeatureNames.DIRECT)
                || name.startsWith("##"));
    template.walk(fragment -> features.removeAll(usesOf(fragment)));
    list(text, "features", features);
    list(text, "primitives", template.primitiveNames());
    return text.toString();
  }

  private static List<String> usesOf(Fragment fragment) {
    if (fragment instanceof Fragment.Primitive primitive) {
      return primitive.uses();
    }
    return fragment instanceof Fragment.Feature feature ? feature.uses() : List.of();
  }

  private static void list(StringBuilder text, String title, Collection<String> words) {
    String line = String.format("  %-11s", title + ":");
    for (String word : words) {
      if (line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line = " ".repeat(13);
      }
      line += " " + word;
    }
    text.append(line).append('\n');
  }
}
