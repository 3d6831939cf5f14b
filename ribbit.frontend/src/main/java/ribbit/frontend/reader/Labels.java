package ribbit.frontend.reader;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Datum;
import ribbit.frontend.syntax.Cycles;
import ribbit.frontend.syntax.Syntax;

/**
 * The datum labels of one top-level form. A reference to a finished datum is that datum. Where a
 * datum takes part in a cycle, its label and the references stay, in the form of {@link Cycles}.
 */
final class Labels {
  /** One {@code #n=}. A later one of the same number is another label. */
  private static final class Label {
    final int serial;
    final int referencesBefore;
    Syntax datum;

    Label(int serial, int referencesBefore) {
      this.serial = serial;
      this.referencesBefore = referencesBefore;
    }
  }

  private final Map<BigInteger, Label> labels = new HashMap<>();
  private int serials;

  /** How many references have had to stay. */
  private int references;

  void clear() {
    labels.clear();
  }

  /** Reads the datum of {@code #number=}, with {@code operand}. */
  Syntax define(BigInteger number, Position place, Supplier<Syntax> operand) {
    Label label = new Label(serials++, references);
    labels.put(number, label);
    Syntax datum = operand.get();
    if (references == label.referencesBefore) {
      label.datum = datum;
      return datum;
    }
    if (Cycles.isReference(datum)
        && datum.elements().get(1) instanceof Syntax.Atom serial
        && serial.value().equals(Datum.of(label.serial))) {
      throw new CompileException(place, "this label stands only for itself");
    }
    return Cycles.mark(label.serial, List.of(datum), place);
  }

  Syntax refer(BigInteger number, Position place) {
    Label label = labels.get(number);
    if (label == null) {
      throw new CompileException(place, "no datum before this has the label `#" + number + "=`");
    }
    if (label.datum != null) {
      return label.datum;
    }
    references++;
    return Cycles.mark(label.serial, List.of(), place);
  }
}
