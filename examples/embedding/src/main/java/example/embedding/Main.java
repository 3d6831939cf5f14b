package example.embedding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import ribbit.api.Diagnostic;
import ribbit.cli.Compilation;
import ribbit.cli.Ribbit;

/** Writes target/hello.js, shows a diagnostic, and runs the command line as a tool. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    Ribbit compiler = Ribbit.compiler().target("js").minified();
    Compilation hello = compiler.compile("hello.scm", "(display (expt 2 100))");
    Files.write(Path.of("target", "hello.js"), hello.output().orElseThrow());

    for (Diagnostic mistake : compiler.compile("typo.scm", "(dispaly 1)").diagnostics()) {
      System.out.println(mistake.position().orElseThrow() + " " + mistake.message());
    }
    ToolProvider.findFirst("ribbit").orElseThrow().run(System.out, System.err, "--version");
  }
}
