package ribbit.frontend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ribbit.api.CompileException;
import ribbit.api.Position;
import ribbit.api.ir.Datum;

/** Source code as data, with positions. Macros compute with these same objects. */
public sealed interface Syntax
    permits Identifier, Syntax.Atom, Syntax.Pair, Syntax.Vector, Syntax.Opaque {
  Position position();

  /** Says whether this is the given one-of-a-kind object. */
  default boolean is(Datum.Special special) {
    return this instanceof Atom atom && atom.value() == special;
  }

  default boolean isEmptyList() {
    return is(Datum.Special.EMPTY_LIST);
  }

  /** Says whether this is an identifier with this spelling, whatever it is bound to. */
  default boolean isNamed(String name) {
    return this instanceof Identifier identifier && identifier.name().equals(name);
  }

  /** Returns the cars of the chain of pairs that starts here. */
  default List<Syntax> elements() {
    List<Syntax> elements = new ArrayList<>();
    for (Syntax rest = this; rest instanceof Pair pair; rest = pair.cdr()) {
      elements.add(pair.car());
    }
    return elements;
  }

  /** Returns what ends the chain of pairs that starts here. */
  default Syntax tail() {
    Syntax rest = this;
    while (rest instanceof Pair pair) {
      rest = pair.cdr();
    }
    return rest;
  }

  default boolean isList() {
    return tail().isEmptyList();
  }

  /** Returns the text of a string literal, or fails, saying that {@code what} was expected. */
  default String text(String what) {
    if (this instanceof Atom atom && atom.value() instanceof Datum.Text text) {
      return text.value();
    }
    throw error("expected " + what + " in double quotes");
  }

  /** Returns this as an identifier, or fails, saying that {@code what} was expected. */
  default Identifier identifier(String what) {
    if (this instanceof Identifier identifier) {
      return identifier;
    }
    throw error("expected " + what);
  }

  /** Returns the elements of a proper list, or fails, saying that {@code what} was expected. */
  default List<Syntax> list(String what) {
    if (!isList()) {
      throw error("expected " + what);
    }
    return elements();
  }

  /** Visits each identifier in this form. */
  default void forEachIdentifier(Consumer<Identifier> visitor) {
    if (this instanceof Identifier identifier) {
      visitor.accept(identifier);
    } else if (this instanceof Vector vector) {
      vector.items().forEach(item -> item.forEachIdentifier(visitor));
    } else if (this instanceof Pair) {
      elements().forEach(item -> item.forEachIdentifier(visitor));
      tail().forEachIdentifier(visitor);
    }
  }

  default CompileException error(String message) {
    return new CompileException(position(), message);
  }

  /** Returns the pairs that hold {@code items} and end in {@code tail}. */
  static Syntax chain(List<Syntax> items, Syntax tail, Position position) {
    Syntax chain = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = new Pair(items.get(i), chain, position, false);
    }
    return chain;
  }

  static Syntax listOf(List<Syntax> items, Position position) {
    return chain(items, new Atom(Datum.Special.EMPTY_LIST, position), position);
  }

  /** A datum with no parts, other than a symbol. Only a string is ever changed. */
  final class Atom implements Syntax {
    private Datum value;
    private final Position position;

    public Atom(Datum value, Position position) {
      this.value = value;
      this.position = position;
    }

    public Datum value() {
      return value;
    }

    public void setText(String text) {
      value = new Datum.Text(text);
    }

    @Override
    public Position position() {
      return position;
    }
  }

  /** A pair. Chains of them are never circular. */
  final class Pair implements Syntax {
    private Syntax car;
    private Syntax cdr;
    private final Position position;
    private final boolean expanded;

    public Pair(Syntax car, Syntax cdr, Position position, boolean expanded) {
      this.car = car;
      this.cdr = cdr;
      this.position = position;
      this.expanded = expanded;
    }

    public Syntax car() {
      return car;
    }

    public Syntax cdr() {
      return cdr;
    }

    public void setCar(Syntax value) {
      car = value;
    }

    public void setCdr(Syntax value) {
      cdr = value;
    }

    /** Says whether an expander built this form, so that no macro applies to it again. */
    public boolean isExpanded() {
      return expanded;
    }

    @Override
    public Position position() {
      return position;
    }
  }

  /** A vector. */
  record Vector(List<Syntax> items, Position position) implements Syntax {}

  /** A value that exists only while a macro runs, such as a procedure. */
  non-sealed interface Opaque extends Syntax {}
}
