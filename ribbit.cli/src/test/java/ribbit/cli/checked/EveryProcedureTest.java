package ribbit.cli.checked;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
          "(open-output-string)",
          "(bytevector 1 2)",
          "(open-input-bytevector (bytevector 1))",
          "(open-output-bytevector)");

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
          "write-shared",
          "write-simple",
          "values",
          "list-copy",
          "force",
          "make-promise",
          "make-parameter",
          "gensym",
          "promise?",
          "bytevector?",
          "exact-integer?",
          "port?",
          "textual-port?",
          "binary-port?",
          "error-object?",
          "file-error?",
          "read-error?",
          "eval");

  /**
   * What an error may blame besides the procedure itself, when that calls or evaluates something.
   */
  private static final Set<String> RUN_CODE =
      Set.of("eval", "load", "error", "raise", "raise-continuable", "environment");

  private static List<String> exportedNames() {
    List<String> texts = new ArrayList<>(Workspace.textsUnder(Workspace.LIBRARY.resolve("common")));
    texts.addAll(Workspace.textsUnder(Workspace.LIBRARY.resolve("full")));
    Pattern export =
        Pattern.compile(
            "(?m)^\\((?:export-if-host-has \\S+ )?export(?:-optional|-for-scripts)? ([^()]*)\\)");
    Set<String> names = new TreeSet<>();
    for (String text : texts) {
      export
          .matcher(text)
          .results()
          .forEach(found -> names.addAll(List.of(found.group(1).split("\\s+"))));
    }
    names.removeIf(name -> String.join("", texts).contains("(define-syntax " + name + "\n"));
    // These would end or record the REPL.
    names.removeAll(Set.of("exit", "emergency-exit", "transcript-on"));
    assertTrue(names.size() > 290, names::toString);
    return List.copyOf(names);
  }

  /** Returns the name and number of arguments of each call that the REPL refuses for its count. */
  private Set<String> wrongCounts() {
    List<String> calls = new ArrayList<>();
    List<String> forms = new ArrayList<>();
    for (String name : exportedNames()) {
      for (int count = 1; count <= 4; count++) {
        calls.add(name + " " + count);
        forms.add("(" + name + " #f".repeat(count) + ")");
      }
    }
    List<String> errors = errorsOf(forms);
    return IntStream.range(0, calls.size())
        .filter(i -> errors.get(i).matches("(?s).* arguments?, got \\d\n"))
        .mapToObj(calls::get)
        .collect(Collectors.toSet());
  }

  /** Of the lists whose length is wrong, one of each length will do. */
  private static List<List<String>> argumentLists(String name, Set<String> wrong, Random random) {
    List<List<String>> lists = new ArrayList<>(List.of(List.of()));
    for (String first : SAMPLES) {
      lists.add(List.of(first));
      SAMPLES.forEach(second -> lists.add(List.of(first, second)));
    }
    for (int i = 0; i < 80; i++) {
      lists.add(random.ints(i < 70 ? 3 : 4, 0, SAMPLES.size()).mapToObj(SAMPLES::get).toList());
    }
    Set<Integer> seen = new HashSet<>();
    lists.removeIf(list -> wrong.contains(name + " " + list.size()) && !seen.add(list.size()));
    return lists;
  }

  /** Says whether a call would read from the REPL's own input. */
  private static boolean takesOwnInput(String name, List<String> arguments) {
    return name.matches("read(-char|-line|-u8)?")
        ? arguments.isEmpty()
        : name.matches("read-(string|bytevector!?)") && arguments.size() == 1;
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
    Set<String> wrong = wrongCounts();
    List<String> owners = new ArrayList<>();
    List<String> direct = new ArrayList<>();
    List<String> compiled = new ArrayList<>();
    for (String name : names) {
      for (List<String> arguments : argumentLists(name, wrong, random)) {
        if (takesOwnInput(name, arguments)) {
          continue;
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
            error.isEmpty()
                || error.equals("error: out of memory\n")
                || (error.startsWith(prefix) && error.lines().count() == 1),
            direct.get(i) + " gave " + error);
      }
      assertEquals(errors.get(i).isEmpty(), compiledErrors.get(i).isEmpty(), direct.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource({"js,4", "python,60", "jvm,1"})
  void otherHostsSayTheSame(String host, int oneIn) {
    space.compile("(repl)", "").ok();
    Random random = new Random(4);
    Set<String> wrong = wrongCounts();
    StringBuilder input = new StringBuilder();
    for (String name : exportedNames()) {
      for (List<String> arguments : argumentLists(name, wrong, random)) {
        boolean varies =
            arguments.isEmpty()
                && name.matches("command-line|get-environment-variables|current-(second|jiffy)");
        if (!varies && !takesOwnInput(name, arguments) && random.nextInt(oneIn) == 0) {
          input.append("(" + name + " " + String.join(" ", arguments) + ")\n");
        }
      }
    }
    List<List<String>> transcripts = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      if (run == 1) {
        space.compile("(repl)", "-t " + host).ok();
      }
      space.write("f", "1");
      String transcript = space.execute(input.toString(), "sh", "-c", "./program 2>&1").ok();
      // The last places of a transcendental function may differ.
      transcripts.add(transcript.replaceAll("(\\.\\d{11})\\d+", "$1").lines().toList());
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
