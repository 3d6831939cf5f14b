package ribbit.cli.generated;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a generated expression may refer to. An expression can only have an effect through a
 * variable, so hiding variables is how the generator keeps operands from observing each other.
 *
 * @param bound every local name, hidden or not, since each one shadows any standard meaning
 */
record GeneratorScope(List<Variable> variables, List<String> bound) {
  /** A variable that "jumps" is a continuation, or a procedure that may call one. */
  record Variable(String name, char type, boolean changes, boolean assignable, boolean jumps) {}

  /** The prelude's procedure that prints its argument, which makes control flow visible. */
  static final GeneratorScope TOP =
      new GeneratorScope(List.of(new Variable("note", 'P', false, false, false)), List.of());

  GeneratorScope bind(String name, char type, boolean assignable) {
    boolean jumps = type == 'K' || (type == 'P' && variables.stream().anyMatch(Variable::jumps));
    return new GeneratorScope(
        Stream.concat(
                matching(each -> !each.name().equals(name)).stream(),
                Stream.of(new Variable(name, type, assignable, assignable, jumps)))
            .toList(),
        Stream.concat(bound.stream(), Stream.of(name)).toList());
  }

  /** For code that may read the state around it, and changes only state of its own. */
  GeneratorScope readOnly() {
    return new GeneratorScope(
        matching(each -> each.type() != 'P' && each.type() != 'K').stream()
            .map(each -> new Variable(each.name(), each.type(), each.changes(), false, false))
            .toList(),
        bound);
  }

  /** For code whose value is the same whenever, and however often, it runs. */
  GeneratorScope sealed() {
    return new GeneratorScope(readOnly().matching(each -> !each.changes()), bound);
  }

  /** For a closure that may outlive a continuation: calling that could then loop for ever. */
  GeneratorScope withoutJumps() {
    return new GeneratorScope(matching(each -> !each.jumps()), bound);
  }

  List<Variable> matching(Predicate<Variable> test) {
    return variables.stream().filter(test).toList();
  }
}
