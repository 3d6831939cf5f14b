package ribbit.frontend.expand;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ribbit.api.CompileException;
import ribbit.api.Diagnostic;
import ribbit.api.Source;
import ribbit.frontend.source.SourceFile;

/** Expands programs for a made-up host, with a library that the test gives as text. */
final class Expansions {
  private Expansions() {}

  static Expansion expand(String library, String program, String... features) {
    Target target =
        new Target(
            Set.of("toy"),
            Set.of(features),
            Set.of(),
            Set.of("##beep", "##withheld"),
            Set.of("##withheld"),
            List.of(),
            name -> Optional.empty(),
            new Imports(List.of(), List.of(), false, file -> Optional.empty()));
    SourceFile file = new SourceFile(new Source("t.scm", program), Path.of("t.scm"));
    return ProgramExpander.expand(
        List.of(file), List.of(new Source("library.scm", library)), target);
  }

  /** Returns the whole expanded program, as {@link Trees} prints it. */
  static String listing(String library, String program, String... features) {
    return Trees.of(expand(library, program, features).program().forms());
  }

  /** Returns the error that stops the expansion. */
  static String refusal(String program) {
    return describe(assertThrows(CompileException.class, () -> expand("", program)).diagnostics());
  }

  /** Returns the column, severity and message of each diagnostic. */
  static String describe(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            each ->
                each.position().orElseThrow().column()
                    + " "
                    + each.severity()
                    + " "
                    + each.message())
        .collect(Collectors.joining("; "));
  }
}
