package ribbit.frontend.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;

/**
 * Circular literals, as trees. A label is {@code (#= N DATUM)} and a reference is {@code (#= N)},
 * which is the form that the library's reader gives them too.
 */
public final class Cycles {
  private static final String MARK = "#=";

  private final Set<Datum> labels = new HashSet<>();
  private final Position position;

  private Cycles(Position position) {
    this.position = position;
  }

  /** Returns a label with its one datum, or with none a reference. */
  public static Syntax mark(int number, List<Syntax> datum, Position place) {
    List<Syntax> parts = new ArrayList<>(datum);
    parts.add(0, new Syntax.Atom(new Datum.Symbol(MARK), place));
    parts.add(1, new Syntax.Atom(Datum.of(number), place));
    return Syntax.listOf(parts, place);
  }

  /** Says whether a form is a label or a reference. No other symbol is ever in an atom. */
  public static boolean isMarked(Syntax form) {
    return form instanceof Syntax.Pair pair
        && pair.car() instanceof Syntax.Atom atom
        && atom.value() instanceof Datum.Symbol;
  }

  public static boolean isReference(Syntax form) {
    return isMarked(form) && form.elements().size() == 2;
  }

  /** Returns the constant for a datum that has marks in it. */
  static Datum tie(Datum tree, Position position) {
    new Cycles(position).check(tree);
    return new Datum.Built(Builder.CIRCULAR, tree);
  }

  private void check(Datum datum) {
    if (datum instanceof Datum.Vector vector) {
      vector.items().forEach(this::check);
    } else if (datum instanceof Datum.Pairs pairs) {
      List<Datum> items = pairs.items();
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i).equals(new Datum.Symbol(MARK)) && i + 1 < items.size()) {
          note(items.get(i + 1), i + 2 < items.size());
        }
        check(items.get(i));
      }
      check(pairs.tail());
    }
  }

  private void note(Datum number, boolean isLabel) {
    if (isLabel) {
      labels.add(number);
    } else if (!labels.contains(number)) {
      throw new CompileException(position, "a cycle must lie wholly inside one literal");
    }
  }
}
