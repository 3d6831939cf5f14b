package ribbit.cli.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import ribbit.cli.generated.ProgramGenerator.Dialect;
import ribbit.cli.harness.Flags;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Pairwise;
import ribbit.cli.harness.Tools;
import ribbit.cli.harness.Workspace;

/**
 * Checks that generated programs print what they print in Chez Scheme, on every host.
 *
 * <p>The property {@code programs} is how many seeds to try, counting up from {@code seed}. Each
 * seed picks one flag set, so {@code -Dseed=N -Dprograms=1} repeats a failure.
 */
class GeneratedProgramsTest {
  private static final List<String> TARGETS =
      List.of("x86", "native", "js", "generated-js", "python", "generated-python", "jvm");

  /** The commands that the executables of some targets need. */
  private static final Map<String, String> INTERPRETERS =
      Map.of(
          "js", "node", "python", "python3", "generated-js", "node", "generated-python", "python3");

  private static final List<String> FLAGS =
      Pairwise.of(
          List.of(
              List.of("-l r4rs", "-l r4rs/tc", "-l r7rs"),
              List.of("-O0", "-Os", Flags.QUICK_OZ, "-O2"),
              List.of("-e original", "-e optimal", "-e optimal -f+ encoding/ordered"),
              List.of(
                  "-f= encoding/ribn-base 92",
                  "-f= encoding/ribn-base 256",
                  "-f+ compression/lzss/2b"),
              List.of("-f+ prim-no-arity", "-f- prim-no-arity"),
              List.of("", "-m")));

  private static final long FIRST_SEED = Long.getLong("seed", 0);
  private static final int PROGRAMS = Integer.getInteger("programs", FLAGS.size());
  private static final int COMPILED_CASES = 28;

  /** Unless {@code programs} is given, each seed is compiled for only some of the targets. */
  private static final int COMPILED_TARGETS =
      Integer.getInteger("programs") == null ? 3 : TARGETS.size();

  /** Reading and expanding a case costs a REPL far more than running it. */
  private static final int LOADED_CASES = 6;

  private static final Path KEPT = Workspace.ROOT.resolve("ribbit.cli/target/generated-programs");

  private record Trial(long seed, String target, boolean loaded) {
    String flags() {
      String flags = FLAGS.get(Math.floorMod(seed, FLAGS.size()));
      if (target.equals("native")) {
        return "-t x86 -O2 "
            + flags.substring(0, flags.indexOf(" -O"))
            + (seed % 2 == 0 || loaded ? "" : " -f+ gc/stress");
      }
      if (target.startsWith("generated-")) {
        return target.replace("generated-", "-O2 -t ") + " " + flags.replaceAll(" -O.*arity", "");
      }
      if (target.equals("jvm")) {
        return "-t jvm " + flags.substring(0, flags.indexOf(" -e ")).replace(Flags.QUICK_OZ, "-O2");
      }
      return "-t " + target + " " + (target.equals("x86") ? flags.replace("-m", "") : flags);
    }

    boolean isChecked() {
      return flags().contains("r4rs/tc") || isR7rs();
    }

    boolean isR7rs() {
      return flags().contains("r7rs");
    }

    GeneratedProgram program() {
      Dialect dialect = new Dialect(isChecked(), isChecked() || !loaded, isR7rs());
      return ProgramGenerator.generate(seed, dialect, loaded ? LOADED_CASES : COMPILED_CASES);
    }

    String name() {
      return "seed-" + seed + "-" + target + (loaded ? "-loaded" : "-compiled");
    }
  }

  @TestFactory
  Stream<DynamicTest> compiled() {
    return tests(false);
  }

  @TestFactory
  Stream<DynamicTest> throughTheRepl() {
    return tests(true);
  }

  private static Stream<DynamicTest> tests(boolean loaded) {
    return LongStream.range(FIRST_SEED, FIRST_SEED + PROGRAMS)
        .boxed()
        .flatMap(
            seed -> targets(seed, loaded).stream().map(target -> new Trial(seed, target, loaded)))
        .map(trial -> DynamicTest.dynamicTest(trial.name(), () -> check(trial)));
  }

  /** Hosts take turns, shifted by one on each pass over the flags. */
  private static List<String> targets(long seed, boolean loaded) {
    long turn = Math.floorMod(seed, FLAGS.size()) + Math.floorDiv(seed, FLAGS.size());
    return LongStream.range(turn, turn + (loaded ? 1 : COMPILED_TARGETS))
        .mapToObj(index -> TARGETS.get(Math.floorMod(index, TARGETS.size())))
        .toList();
  }

  private static void check(Trial trial) {
    if (INTERPRETERS.containsKey(trial.target())) {
      Tools.command(INTERPRETERS.get(trial.target()));
    }
    GeneratedProgram program = trial.program();
    // Kept before it runs, so that it is there after a hang or a refusal by Chez too.
    Path kept = keep(trial.name(), program);
    String heading = "seed " + trial.seed() + ", flags " + trial.flags() + ", kept in " + kept;
    try (Workspace space = new Workspace()) {
      if (trial.loaded()) {
        space.translate("(repl)", "-x @program " + trial.flags()).ok();
      }
      Function<GeneratedProgram, Comparison> compare =
          each -> new Comparison(each, expected(space, trial, each), actual(space, trial, each));
      Comparison whole = compare.apply(program);
      if (!whole.agrees()) {
        Comparison smallest = shrink(whole, compare);
        keep(trial.name() + "-smallest", smallest.program());
        fail(smallest.describe());
      }
    } catch (AssertionError e) {
      throw new AssertionError(heading + "\n" + e.getMessage(), e);
    }
    Workspace.io(() -> Files.deleteIfExists(kept));
  }

  private record Comparison(GeneratedProgram program, Outcome expected, Outcome actual) {
    boolean agrees() {
      return expected.equals(actual);
    }

    String describe() {
      return String.join("\n", program.cases()) + "\nChez:   " + expected + "\nRibbit: " + actual;
    }
  }

  /** Finds the shortest case that fails alone, or else drops the cases that are not needed. */
  private static Comparison shrink(
      Comparison whole, Function<GeneratedProgram, Comparison> compare) {
    GeneratedProgram program = whole.program();
    for (String each :
        program.cases().stream().sorted(Comparator.comparingInt(String::length)).toList()) {
      Comparison alone = compare.apply(program.with(List.of(each)));
      if (!alone.agrees()) {
        return alone;
      }
    }
    Comparison smallest = whole;
    for (String each : program.cases()) {
      List<String> others = new ArrayList<>(smallest.program().cases());
      others.remove(each);
      Comparison without = compare.apply(program.with(others));
      if (!without.agrees()) {
        smallest = without;
      }
    }
    return smallest;
  }

  private static Outcome expected(Workspace space, Trial trial, GeneratedProgram program) {
    space.write("reference.scm", program.source());
    // Chez's optimiser can lift a let out of one operand and above another, so that re-entering
    // the other finds the let's old variable instead of a new one. So it is turned off.
    space.write(
        "plain.scm", R7rsShapes.FOR_CHEZ + "(run-cp0 (lambda (cp0 x) x)) (load \"reference.scm\")");
    Outcome chez = space.execute("", Tools.command("chezscheme"), "--script", "plain.scm");
    assertEquals(new Outcome(0, chez.out(), ""), chez, "the generator made a faulty program");
    if (!trial.loaded()) {
      return chez;
    }
    String output = chez.out() + "loaded\n";
    return new Outcome(0, trial.isChecked() ? output : "> " + output + "> \n", "");
  }

  private static Outcome actual(Workspace space, Trial trial, GeneratedProgram program) {
    String executable = space.file("program").toString();
    if (trial.loaded()) {
      space.write("case.scm", program.source());
      return space.execute("(begin (load \"case.scm\") 'loaded)", executable);
    }
    Outcome compiled = space.translate(program.source(), "-x @program " + trial.flags());
    return compiled.status() == 0 ? space.execute("", executable) : compiled;
  }

  private static Path keep(String name, GeneratedProgram program) {
    Workspace.io(() -> Files.createDirectories(KEPT));
    return Workspace.io(() -> Files.writeString(KEPT.resolve(name + ".scm"), program.source()));
  }
}
