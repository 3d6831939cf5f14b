package ribbit.frontend.expand;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;

/** Tells the library of the unusual text in a program's constants, which it is otherwise spared. */
final class ConstantFeatures {
  /** There may be a character beyond ASCII. */
  private static final String WIDE_TEXT = "wide-text";

  /** There may be a symbol that {@code write} puts between bars. */
  private static final String ODD_SYMBOLS = "odd-symbols";

  private static final String EMPTY_SYMBOL = "empty-symbol";

  private final Set<String> features = new TreeSet<>();

  private ConstantFeatures() {}

  static List<String> of(List<Expr> forms) {
    ConstantFeatures finder = new ConstantFeatures();
    for (Expr form : forms) {
      form.walk(
          part -> {
            if (part instanceof Expr.Constant constant) {
              finder.visit(constant.value());
            }
          });
    }
    return List.copyOf(finder.features);
  }

  private void visit(Datum datum) {
    if (datum instanceof Datum.Pairs pairs) {
      pairs.items().forEach(this::visit);
      visit(pairs.tail());
    } else if (datum instanceof Datum.Vector vector) {
      vector.items().forEach(this::visit);
    } else if (datum instanceof Datum.Built built) {
      visit(built.argument());
    } else if (datum instanceof Datum.Char character) {
      noteText(Character.toString(character.codePoint()));
    } else if (datum instanceof Datum.Text text) {
      noteText(text.value());
    } else if (datum instanceof Datum.Symbol symbol) {
      noteText(symbol.name());
      noteIf(symbol.name().isEmpty(), EMPTY_SYMBOL);
      noteIf(mayBeOdd(symbol.name()), ODD_SYMBOLS);
    }
  }

  private void noteText(String text) {
    for (int i = 0; i < text.length(); i++) {
      noteIf(text.charAt(i) > 0x7f, WIDE_TEXT);
    }
  }

  private void noteIf(boolean holds, String feature) {
    if (holds) {
      features.add(feature);
    }
  }

  /** The library decides. This need only be true wherever it would use bars. */
  private static boolean mayBeOdd(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= ' ' || c >= 0x7f || "()[]{}\"';`,|\\".indexOf(c) >= 0) {
        return true;
      }
    }
    if (name.isEmpty() || name.equals(".") || name.startsWith("#")) {
      return true;
    }
    boolean hasSign = name.startsWith("+") || name.startsWith("-");
    String rest = name.substring(hasSign ? 1 : 0);
    return !rest.isEmpty()
        && (Character.isDigit(rest.charAt(0))
            || (rest.charAt(0) == '.' && !rest.startsWith(".."))
            || (hasSign && "iInN".indexOf(rest.charAt(0)) >= 0));
  }
}
