package example.embedding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import ribbit.api.Diagnostic;
import ribbit.cli.Compilation;
import ribbit.cli.Ribbit;

/** Writes target/hello.js, shows a diagnostic, and uses the tool and the script engine. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, ScriptException {
    Ribbit compiler = Ribbit.compiler().target("js").minified();
    Compilation hello = compiler.compile("hello.scm", "(display (expt 2 100))");
    Files.write(Path.of("target", "hello.js"), hello.output().orElseThrow());

    for (Diagnostic mistake : compiler.compile("typo.scm", "(dispaly 1)").diagnostics()) {
      System.out.println(mistake.position().orElseThrow() + " " + mistake.message());
    }
    ToolProvider.findFirst("ribbit").orElseThrow().run(System.out, System.err, "--version");

    ScriptEngine engine = new ScriptEngineManager().getEngineByName("ribbit");
    engine.put("numbers", List.of(1, 2, 3));
    System.out.println("the squares are " + engine.eval("(map square numbers)"));
  }
}
