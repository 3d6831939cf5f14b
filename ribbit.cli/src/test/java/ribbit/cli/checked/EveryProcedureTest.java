package ribbit.cli.checked;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Workspace;

/** Calls each procedure of the checked library with all sorts and numbers of arguments. */
class EveryProcedureTest extends InWorkspace {
  /** Fresh for each call, since a call may change or close them. */
  private static final List<String> SAMPLES =
      List.of(
          "0",
          "2",
          "-1",
          "-100000000000",
          "#f",
          "'()",
          "'name",
          "#\\a",
          "(string #\\f)",
          "(list 1 2)",
          "(cons 1 2)",
          "(list (list 1) 2)",
          "(vector 1 2)",
          "list",
          "(delay 1)",
          "(open-input-string \"(a) b\")",
          "(open-output-string)");

  /** No procedure can do anything with this but hold it, compare it or print it. */
  private static final String OPAQUE = "(read (open-input-string \"\"))";

  private static final Set<String> TAKE_ANYTHING =
      Set.of(
          "boolean?",
          "not",
          "null?",
          "pair?",
          "procedure?",
          "symbol?",
          "string?",
          "vector?",
          "char?",
          "input-port?",
          "output-port?",
          "eof-object?",
          "list?",
          "number?",
          "complex?",
          "real?",
          "rational?",
          "integer?",
          "eq?",
          "eqv?",
          "equal?",
          "cons",
          "list",
          "vector",
          "append",
          "display",
          "write",
          "eval");

  /**
   * What an error may blame besides the procedure itself, when that calls or evaluates something.
   */
  private static final Set<String> RUN_CODE = Set.of("eval", "load", "error");

  private static List<String> exportedNames() {
    Path library = Workspace.ROOT.resolve("ribbit.stdlib/src/main/resources/ribbit/stdlib");
    Pattern export = Pattern.compile("[( ]export(?:-optional|-for-scripts)? ([^()]*)\\)");
    Set<String> names = new TreeSet<>();
    for (String text : Workspace.textsUnder(library)) {
      export
          .matcher(text)
          .results()
          .forEach(found -> names.addAll(List.of(found.group(1).split("\\s+"))));
    }
    // The first two are from the macros that export. The others would end or record the REPL.
    names.removeAll(Set.of("name", "...", "exit", "transcript-on"));
    assertTrue(names.size() > 190, names::toString);
    return List.copyOf(names);
  }

  private static List<List<String>> argumentLists(Random random) {
    List<List<String>> lists = new ArrayList<>(List.of(List.of()));
    for (String first : SAMPLES) {
      lists.add(List.of(first));
      SAMPLES.forEach(second -> lists.add(List.of(first, second)));
    }
    for (int i = 0; i < 80; i++) {
      lists.add(random.ints(i < 70 ? 3 : 4, 0, SAMPLES.size()).mapToObj(SAMPLES::get).toList());
    }
    return lists;
  }

  /** Runs each form in the REPL, and returns what it wrote to standard error. */
  private List<String> errorsOf(List<String> forms) {
    String input =
        forms.stream()
            .map(form -> form + "(display \"|\" (current-error-port))\n")
            .collect(Collectors.joining());
    Outcome outcome = space.execute(input, space.file("program").toString());
    List<String> errors = List.of(outcome.err().split("\\|", -1));
    assertEquals(0, outcome.status(), () -> "crashed in " + forms.get(errors.size() - 1));
    assertEquals(forms.size() + 1, errors.size());
    return errors;
  }

  @Test
  void givesOnlyCleanErrorsAndTheSameOnesWhenCompiled() {
    List<String> names = exportedNames();
    StringBuilder source = new StringBuilder();
    for (String name : names) {
      for (int count = 0; count <= 4; count++) {
        String parameters = " a b c d".substring(0, 2 * count);
        source.append(
            "(define (compiled-%s-%d%s) (%s%s))\n"
                .formatted(name, count, parameters, name, parameters));
      }
    }
    space.compile(source + "(repl)", "--heap 64m").ok();

    Random random = new Random(3);
    List<String> owners = new ArrayList<>();
    List<String> direct = new ArrayList<>();
    List<String> compiled = new ArrayList<>();
    for (String name : names) {
      for (List<String> arguments : argumentLists(random)) {
        if (arguments.isEmpty() && name.startsWith("read")) {
          continue; // It would take the REPL's own input.
        }
        owners.add(name);
        direct.add("(" + name + " " + String.join(" ", arguments) + ")");
        compiled.add(
            "(compiled-" + name + "-" + arguments.size() + " " + String.join(" ", arguments) + ")");
      }
    }
    space.write("f", "1");
    List<String> errors = errorsOf(direct);
    space.write("f", "1");
    List<String> compiledErrors = errorsOf(compiled);
    for (int i = 0; i < direct.size(); i++) {
      String prefix =
          RUN_CODE.contains(owners.get(i)) ? "error: " : "error: " + owners.get(i) + ": ";
      for (String error : List.of(errors.get(i), compiledErrors.get(i))) {
        assertTrue(
            error.isEmpty() || (error.startsWith(prefix) && error.lines().count() == 1),
            direct.get(i) + " gave " + error);
      }
      assertEquals(errors.get(i).isEmpty(), compiledErrors.get(i).isEmpty(), direct.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource({"js,3", "python,40", "jvm,1"})
  void otherHostsSayTheSame(String host, int oneIn) {
    Random random = new Random(4);
    StringBuilder input = new StringBuilder();
    for (String name : exportedNames()) {
      for (List<String> arguments : argumentLists(random)) {
        // With no arguments these depend on the process, or take the REPL's own input.
        boolean isOwn = arguments.isEmpty() && name.matches("read.*|command-line");
        if (!isOwn && random.nextInt(oneIn) == 0) {
          input.append("(" + name + " " + String.join(" ", arguments) + ")\n");
        }
      }
    }
    List<List<String>> transcripts = new ArrayList<>();
    for (String flags : List.of("", "-t " + host)) {
      space.compile("(repl)", flags).ok();
      space.write("f", "1");
      transcripts.add(
          space.execute(input.toString(), "sh", "-c", "./program 2>&1").ok().lines().toList());
    }
    for (int i = 0; i < transcripts.get(0).size(); i++) {
      assertEquals(transcripts.get(0).get(i), transcripts.get(1).get(i));
    }
    assertEquals(transcripts.get(0).size(), transcripts.get(1).size());
  }

  @Test
  void refusesAValueOfNoUsefulTypeInAnyNumber() {
    space.compile("(repl)", "").ok();
    List<String> forms = new ArrayList<>();
    for (String name : exportedNames()) {
      for (int count = 1; count <= 5 && !TAKE_ANYTHING.contains(name); count++) {
        forms.add("(" + name + (" " + OPAQUE).repeat(count) + ")");
      }
    }
    List<String> errors = errorsOf(forms);
    for (int i = 0; i < forms.size(); i++) {
      assertFalse(errors.get(i).isEmpty(), forms.get(i));
    }
  }
}
