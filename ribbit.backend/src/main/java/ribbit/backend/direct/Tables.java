package ribbit.backend.direct;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.direct.Node;
import ribbit.api.ir.Builder;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Global;
import ribbit.api.ir.Program;
import ribbit.api.ir.StandardPrimitives;

/**
 * Numbers the globals and symbols of a program. A global that eval can name lives in its symbol.
 * Any other with a name is only copied there, for error messages to find.
 */
final class Tables {
  private final Program program;
  private final Set<String> spelled;
  private final boolean hasEval;
  private final Map<Global, String> names = new HashMap<>();
  private final Map<Global, Integer> globals = new HashMap<>();
  private final Map<String, Integer> symbols = new LinkedHashMap<>();

  Tables(Program program, Set<String> spelled, boolean hasEval) {
    this.hasEval = hasEval;
    this.program = program;
    this.spelled = spelled;
    program.exports().forEach((name, global) -> names.put(global, name));
  }

  int globalCount() {
    return globals.size();
  }

  List<String> symbols() {
    return symbols.keySet().stream().map(name -> spelled.contains(name) ? name : "").toList();
  }

  void describe(Notes notes) {
    globals.forEach((global, index) -> notes.globals.put(index, global.name()));
    notes.symbols.addAll(symbols.keySet());
  }

  boolean isUsers(Expr expression) {
    return !program.isFromLibrary(expression) && !expression.position().source().name().isEmpty();
  }

  Node constant(Datum datum) {
    if (datum instanceof Datum.Int number) {
      return new Node.SmallInteger(number.value().intValueExact());
    }
    if (datum instanceof Datum.Symbol symbol) {
      return symbol(symbol.name());
    }
    Global unspecified = program.builders().get(Builder.UNSPECIFIED);
    return switch ((Datum.Special) datum) {
      case TRUE -> Node.Special.TRUE;
      case FALSE -> Node.Special.FALSE;
      case EMPTY_LIST -> Node.Special.EMPTY_LIST;
      case UNSPECIFIED -> unspecified == null ? Node.Special.FALSE : read(unspecified);
    };
  }

  Node read(Global global) {
    return hasEval && names.containsKey(global)
        ? new Node.Apply(StandardPrimitives.FIELD0, List.of(symbol(names.get(global))))
        : new Node.ReadGlobal(indexOf(global));
  }

  Node write(Global global, Node value) {
    if (global.isPrimitive()) {
      return new Node.SetFallback(global.name(), List.of(value));
    }
    boolean isNamed = names.containsKey(global);
    Node stored =
        hasEval && isNamed ? value : new Node.WriteGlobal(indexOf(global), List.of(value));
    return isNamed
        ? new Node.Apply(StandardPrimitives.FIELD0_SET, List.of(symbol(names.get(global)), stored))
        : stored;
  }

  private int indexOf(Global global) {
    globals.putIfAbsent(global, globals.size());
    return globals.get(global);
  }

  private Node symbol(String name) {
    symbols.putIfAbsent(name, symbols.size());
    return new Node.SymbolAt(symbols.get(name));
  }
}
