package ribbit.cli.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ribbit.cli.harness.OnEveryMachine;
import ribbit.cli.harness.Outcome;
import ribbit.cli.harness.Tools;

/** A script runs however its interpreter is given it, and whatever lies beside it. */
class ScriptStartTest extends OnEveryMachine {
  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-m", "-m -f- compression/pack", SMALLEST, SMALLEST + TINY})
  void aScriptCanBePipedIn(String flags) {
    String source = "(write (cdr (command-line))) (write (eof-object? (read-char)))";
    for (String host : new String[] {"js", "python"}) {
      String interpreter = Tools.command(host.equals("js") ? "node" : "python3");
      space.write("script", space.translate(source, "-o - -t " + host + " " + flags).ok());
      assertEquals(new Outcome(0, "()#t", ""), shell("cat script | \"$1\"", interpreter));
      assertEquals(new Outcome(0, "(\"a\")#t", ""), shell("cat script | \"$1\" - a", interpreter));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-m"})
  void nodeFindsTheUsersModulesFromTheScriptOrElseTheCurrentFolder(String flags) {
    String node = Tools.command("node");
    space.write("own.js", "exports.number = 1");
    space.write("app/own.js", "exports.number = 2");
    String source = "(define-primitive (own) \"() => load('./own.js').number\") (write (own))";
    space.translate(source, "-o @app/main.js " + flags).ok();
    assertEquals("12", shell("\"$1\" <app/main.js; \"$1\" app/main.js", node).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Os", "-m", "-m -f- compression/pack", SMALLEST + TINY})
  void pythonsOwnModulesComeBeforeTheFilesBesideTheScript(String flags) {
    for (String module : List.of("signal", "select", "typing", "zlib", "struct", "enum", "re")) {
      space.write(module + ".py", "print('the other program')");
    }
    space.write("own.py", "number = 7");
    String source =
        """
        (define-feature own (decl "import own"))
        (define-primitive (own) (use own) "lambda: own.number")
        (write (own))""";
    space.translate(source, "-o @base64.py " + flags).ok();
    assertEquals(new Outcome(0, "7", ""), space.execute("", Tools.command("python3"), "base64.py"));
  }
}
