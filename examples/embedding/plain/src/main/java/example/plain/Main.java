package example.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import ribbit.cli.Ribbit;

/** Keeps a shop's rules in Scheme, runs a script that it does not trust, and compiles a program. */
public final class Main {
  /** What prices.scm defines. */
  public interface Rules {
    double total(List<Integer> prices);

    String label(String name);
  }

  private Main() {}

  public static void main(String[] arguments) throws IOException, ScriptException {
    ScriptEngineManager manager = new ScriptEngineManager();
    ScriptEngine engine = manager.getEngineByName("scheme");
    engine.put("discount", 0.25);
    try (Reader script = new InputStreamReader(Main.class.getResourceAsStream("prices.scm"), UTF_8)) {
      engine.eval(script);
    }
    Rules rules = ((Invocable) engine).getInterface(Rules.class);
    System.out.println(rules.label("basket") + ": " + rules.total(List.of(10, 30)));

    ScriptEngine restricted = manager.getEngineByName("scheme-restricted");
    restricted.put("stock", (IntUnaryOperator) item -> 100 - item);
    System.out.println(restricted.eval("(map stock '(1 2))"));
    try {
      restricted.eval("(open-input-file \"pom.xml\")");
    } catch (ScriptException refusal) {
      System.out.println(refusal.getMessage());
    }

    byte[] script = Ribbit.compiler().target("python").compile("one.scm", "(display 1)").output().orElseThrow();
    System.out.println("compiled " + script.length + " bytes of Python");
  }
}
