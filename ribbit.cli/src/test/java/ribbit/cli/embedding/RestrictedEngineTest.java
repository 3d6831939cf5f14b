package ribbit.cli.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.InWorkspace;
import ribbit.cli.harness.Workspace;

/** The engine for scripts that are not trusted with the machine. */
class RestrictedEngineTest extends InWorkspace {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine restricted = manager.getEngineByName("ribbit-restricted");

  private Object run(ScriptEngine engine, String script) throws ScriptException {
    engine.put(ScriptEngine.FILENAME, space.file("main.scm").toString());
    engine.put("object", space.folder);
    return engine.eval(script.replace("FOLDER", space.folder.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(open-input-file \"FOLDER/a.scm\")",
        "(open-binary-output-file \"FOLDER/new\")",
        "(transcript-on \"FOLDER/new\")",
        "(test-runner-current (test-runner-simple \"FOLDER/new\")) (test-begin \"a\")",
        "(delete-file \"FOLDER/a.scm\")",
        "(or (file-exists? \"FOLDER/a.scm\") (error \"none\"))",
        "(load \"FOLDER/a.scm\")",
        "(include \"a.scm\")",
        "(import (a))",
        "(define-library (b) (import (scheme base)) (include \"FOLDER/a.scm\")) (import (b))",
        "(eval '(open-input-file \"FOLDER/a.scm\") (environment '(scheme file)))",
        "(car (get-environment-variables))",
        "(string-length (get-environment-variable \"PATH\"))",
        "(import (ribbit java)) (java-static \"System\" 'getenv)",
        "(java-call object 'getClass)",
        "(define-macro (m) (java-new \"Object\") 1) (m)"
      })
  void refusesWhatTheOtherDoes(String script) throws ScriptException {
    space.write("a.scm", "(define x 1)");
    space.write("a.sld", "(define-library (a) (export))");
    assertThrows(ScriptException.class, () -> run(restricted, script));
    assertTrue(Files.exists(space.file("a.scm")));
    assertFalse(Files.exists(space.file("new")));
    run(manager.getEngineByName("ribbit"), script);
  }

  private static String primitives() {
    return Workspace.io(
        () ->
            Files.readString(
                Workspace.ROOT.resolve(
                    "ribbit.host.jvm/src/main/resources/ribbit/host/jvm/primitives.txt")));
  }

  @Test
  void noPrimitiveHasAName() {
    List<String> names =
        Pattern.compile("\\(primitive \\((##[^ )]+)")
            .matcher(primitives())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertTrue(names.size() > 100);
    for (String name : names) {
      String message =
          assertThrows(ScriptException.class, () -> restricted.eval(name)).getMessage();
      assertTrue(message.startsWith("unbound variable: "), message);
    }
    assertThrows(ScriptException.class, () -> restricted.eval("(import (##core))"));
    assertThrows(
        ScriptException.class,
        () -> restricted.eval("(define-primitive (f) \"java.lang.System.getenv\") (f)"));
  }

  /** A new primitive of these classes must be confined, or be added here as harmless. */
  @Test
  void everyWayOutIsConfined() {
    Set<String> open = new TreeSet<>();
    Pattern.compile("(?m)^(\\w+)\\.\\w+ +# @@\\(primitive \\((##[^ )]+)")
        .matcher(primitives())
        .results()
        .forEach(
            found -> {
              if (found.group(1).equals("Confined")) {
                open.remove(found.group(2));
              } else if (Set.of("Storage", "Environment", "Terminal", "JavaLibrary")
                  .contains(found.group(1))) {
                open.add(found.group(2));
              }
            });
    assertEquals(
        Set.of("##clock", "##close-input-fd", "##close-output-fd", "##command-line"), open);
  }

  @Test
  void computesAndCallsWhatItIsGiven() throws ScriptException {
    restricted.put("twice", (IntUnaryOperator) n -> 2 * n);
    assertEquals(List.of(2, 4), restricted.eval("(import (srfi 95)) (sort (map twice '(2 1)) <)"));
    String message =
        assertThrows(ScriptException.class, () -> restricted.eval("(open-input-file \"a\")"))
            .getMessage();
    assertTrue(message.contains("not allowed in a restricted engine"), message);
  }
}
