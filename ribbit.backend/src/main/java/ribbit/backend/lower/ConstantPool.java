package ribbit.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.ir.Datum;
import ribbit.api.ir.Expr;
import ribbit.api.ir.Program;

/** The constants of a program and their parts, with equal ones merged and their uses counted. */
final class ConstantPool {
  /** One distinct constant. */
  static final class Entry {
    final Datum datum;

    /** The items of a list and then its tail, the items of a vector, or a builder's arguments. */
    final List<Entry> parts;

    int uses;
    boolean inProcedure;

    private Entry(Datum datum, List<Entry> parts) {
      this.datum = datum;
      this.parts = parts;
    }
  }

  private final Map<List<Object>, Entry> entries = new HashMap<>();
  private final IdentityHashMap<Datum, Entry> byLiteral = new IdentityHashMap<>();
  private final Set<String> symbols = new LinkedHashSet<>();

  ConstantPool(Program program) {
    for (Expr form : program.forms()) {
      collect(form, false);
    }
  }

  /** Returns the entry of the very datum that some {@link Expr.Constant} holds. */
  Entry entryOf(Datum literal) {
    return byLiteral.get(literal);
  }

  /** Returns the names of the symbols in all constants. */
  Set<String> symbols() {
    return symbols;
  }

  private void collect(Expr expression, boolean inProcedure) {
    if (expression instanceof Expr.Constant constant) {
      Entry entry = intern(constant.value());
      entry.uses++;
      entry.inProcedure |= inProcedure;
      byLiteral.put(constant.value(), entry);
    }
    for (Expr child : expression.children()) {
      collect(child, inProcedure || expression instanceof Expr.Lambda);
    }
  }

  private Entry intern(Datum datum) {
    List<Entry> parts = new ArrayList<>();
    List<Object> key = new ArrayList<>();
    key.add(datum.getClass());
    if (datum instanceof Datum.Pairs pairs) {
      pairs.items().forEach(item -> parts.add(intern(item)));
      parts.add(intern(pairs.tail()));
    } else if (datum instanceof Datum.Vector vector) {
      vector.items().forEach(item -> parts.add(intern(item)));
    } else if (datum instanceof Datum.Assembled assembled) {
      key.add(assembled.builder());
      assembled.arguments().forEach(argument -> parts.add(intern(argument)));
    } else {
      key.add(datum.toString());
    }
    if (datum instanceof Datum.Symbol symbol) {
      symbols.add(symbol.name());
    }
    key.addAll(parts);
    Entry entry = entries.get(key);
    if (entry == null) {
      entry = new Entry(datum, parts);
      entries.put(key, entry);
      parts.forEach(part -> part.uses++);
    }
    return entry;
  }
}
