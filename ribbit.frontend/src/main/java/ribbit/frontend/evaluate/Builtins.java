package ribbit.frontend.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import ribbit.api.Position;
import ribbit.api.ir.Arity;
import ribbit.frontend.syntax.Syntax;

/**
 * The procedures that macros can call. Each group is a switch on the name, so that start-up pays
 * only for the procedures that are used.
 */
final class Builtins {
  private Builtins() {}

  /** A procedure that is written in Java. */
  record Builtin(String name, Arity arity, Function<Arguments, Syntax> body, Position position)
      implements Syntax.Opaque {}

  static Optional<Syntax> find(String name, Position position) {
    Arity arity = arityIn(ListProcedures.NAMES, name);
    if (arity != null || ListProcedures.isSelector(name)) {
      return Optional.of(
          new Builtin(
              name, arity == null ? Arity.exactly(1) : arity, ListProcedures::call, position));
    }
    arity = arityIn(NumberProcedures.NAMES, name);
    if (arity != null) {
      return Optional.of(new Builtin(name, arity, NumberProcedures::call, position));
    }
    arity = arityIn(TextProcedures.NAMES, name);
    return arity == null
        ? Optional.empty()
        : Optional.of(new Builtin(name, arity, TextProcedures::call, position));
  }

  static List<String> names() {
    List<String> names = new ArrayList<>();
    for (String table :
        List.of(ListProcedures.NAMES, NumberProcedures.NAMES, TextProcedures.NAMES)) {
      table.lines().forEach(line -> names.addAll(List.of(line.substring(3).split(" ", 0))));
    }
    return names;
  }

  /**
   * Each line of a table gives the least number of arguments, the greatest ({@code *} for any), and
   * then names.
   */
  private static Arity arityIn(String table, String name) {
    int at = table.replace('\n', ' ').indexOf(" " + name + " ");
    if (at < 0 || table.charAt(at) == '\n') {
      return null;
    }
    int line = table.lastIndexOf('\n', at) + 1;
    char most = table.charAt(line + 1);
    return new Arity(table.charAt(line) - '0', most == '*' ? Arity.UNLIMITED : most - '0');
  }

  /** Says whether a comparison's result fits {@code =}, {@code <}, {@code >=} and so on. */
  static boolean ordered(String relation, int comparison) {
    return relation.indexOf(comparison < 0 ? '<' : comparison > 0 ? '>' : '=') >= 0;
  }
}
