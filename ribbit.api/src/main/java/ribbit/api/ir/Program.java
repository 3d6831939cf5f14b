package ribbit.api.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import ribbit.api.Source;

/**
 * A whole program, library included.
 *
 * @param forms the top-level definitions and effects, in order
 * @param exports the globals that {@code eval} finds by name, if it is reachable
 * @param librarySources the sources that the user did not write
 * @param builders how the library makes constants, where they are not the plain ribs of the formats
 */
public record Program(
    List<Expr> forms,
    Map<String, Global> exports,
    Set<Source> librarySources,
    Map<Builder, Global> builders) {
  public Program withForms(List<Expr> newForms) {
    return new Program(newForms, exports, librarySources, builders);
  }

  public Program withExports(Map<String, Global> newExports) {
    return new Program(forms, newExports, librarySources, builders);
  }

  /** Returns this program with {@code change} applied to each form. */
  public Program map(UnaryOperator<Expr> change) {
    List<Expr> changed = new ArrayList<>(forms);
    changed.replaceAll(change);
    return withForms(changed);
  }

  /** Visits every expression. */
  public void walk(Consumer<Expr> visitor) {
    for (Expr form : forms) {
      form.walk(visitor);
    }
  }

  public boolean isFromLibrary(Expr expression) {
    return librarySources.contains(expression.position().source());
  }
}
