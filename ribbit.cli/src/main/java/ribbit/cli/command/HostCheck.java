package ribbit.cli.command;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ribbit.api.CompileException;
import ribbit.api.Source;
import ribbit.api.ir.Datum;
import ribbit.cli.pipeline.Options;
import ribbit.cli.pipeline.Pipeline;
import ribbit.cli.pipeline.Settings;
import ribbit.cli.pipeline.UsageException;
import ribbit.frontend.source.SourceFile;

/** {@code ribbit check-host}: runs the conformance programs in order, up to the first failure. */
final class HostCheck {
  private static final int PATIENCE_SECONDS = 120;

  /** One program. Its fields are the lines of conformance.txt that start with their names. */
  private record Step(String title, Map<String, String> fields) {
    String get(String field) {
      return fields.getOrDefault(field, "");
    }

    boolean isExcusedBy(RuntimeException refusal) {
      return !get("optional").isEmpty()
          && (refusal instanceof UsageException
              || refusal.getMessage().endsWith(" lacks")
              || namesPrimitiveIn(refusal));
    }

    boolean namesPrimitiveIn(RuntimeException refusal) {
      return refusal.getMessage().contains("`" + get("optional") + "`");
    }
  }

  private final CommandLine line;
  private final PrintStream out;

  HostCheck(CommandLine line, PrintStream out) {
    this.line = line;
    this.out = out;
  }

  /** Returns the exit status. A program that needs what the host lacks is skipped. */
  int run(String steps) {
    Settings.of(optionsFor(""), null);
    int passed = 0;
    int skipped = 0;
    for (Step step : parse(steps)) {
      String failure;
      try {
        failure = failureOf(step);
      } catch (UsageException | CompileException e) {
        if (step.isExcusedBy(e)) {
          out.println(
              "skipped  "
                  + step.title()
                  + ": "
                  + (step.namesPrimitiveIn(e)
                      ? "the host lacks `" + step.get("optional") + "`"
                      : e.getMessage()));
          skipped++;
          continue;
        }
        failure = "it does not compile: " + e.getMessage();
      }
      if (failure != null) {
        out.println(
            "FAILED   "
                + step.title()
                + "\n  flags:   "
                + step.get("flags")
                + "\n  program: "
                + step.get("program")
                + "\n  "
                + failure);
        return 1;
      }
      out.println("ok       " + step.title());
      passed++;
    }
    out.println(passed + " passed, " + skipped + " skipped");
    return 0;
  }

  private static List<Step> parse(String text) {
    List<Step> steps = new ArrayList<>();
    for (String row :
        text.lines().filter(row -> !row.isEmpty() && !row.startsWith("# ")).toList()) {
      String[] parts = row.strip().split(" +", 2);
      if (row.startsWith(" ")) {
        steps
            .get(steps.size() - 1)
            .fields()
            .merge(parts[0], parts[1], (first, more) -> first + " " + more);
      } else {
        steps.add(new Step(row, new HashMap<>()));
      }
    }
    return steps;
  }

  private Options optionsFor(String flags) {
    Options options = CommandLine.parse(List.of(("- " + flags).strip().split(" "))).options;
    options.target = line.input;
    options.template = line.options.template;
    return options;
  }

  /** Returns what went wrong, or null. */
  private String failureOf(Step step) {
    Settings settings = Settings.of(optionsFor(step.get("flags")), null);
    SourceFile program =
        new SourceFile(new Source(step.title(), step.get("program")), Path.of("-"));
    byte[] executable = Outputs.link(settings.host(), Pipeline.run(program, settings).artifact());
    Optional<Runner.Captured> result =
        Runner.capture(executable, step.get("input"), PATIENCE_SECONDS);
    if (result.isEmpty()) {
      return "it did not end within " + PATIENCE_SECONDS + " seconds";
    }
    String expected = step.get("prints").replace("\\n", "\n");
    int status = step.get("status").isEmpty() ? 0 : Integer.parseInt(step.get("status"));
    if (result.get().status() == status && result.get().printed().equals(expected)) {
      return null;
    }
    return "expected status "
        + status
        + " and "
        + new Datum.Text(expected)
        + "\n  but got  status "
        + result.get().status()
        + " and "
        + new Datum.Text(result.get().printed());
  }
}
