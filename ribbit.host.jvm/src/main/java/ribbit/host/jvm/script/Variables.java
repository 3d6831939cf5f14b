package ribbit.host.jvm.script;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Rib;

/**
 * Bindings that are global variables of Scheme: those that Java has put, and those that scripts
 * have defined. A symbol has room for one value, so one set is installed at a time, and the others
 * keep their values aside.
 */
final class Variables extends AbstractMap<String, Object> implements Bindings {
  private static final int UNBOUND = 11;
  private static final int MACRO = 12;

  final Interpreter interpreter;

  private final Map<String, Slot> slots = new LinkedHashMap<>();

  Variables(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  private final class Slot {
    private final Rib symbol;

    /** While the set is installed, what the symbol held before; otherwise the variable's value. */
    private Object aside;

    /** What Java put, and what that became in Scheme; or null and null. */
    private Object given;

    private Object converted;

    /** Whether it stands for one of the global scope, for as long as it is not assigned. */
    private boolean isBorrowed;

    Slot(Rib symbol) {
      this.symbol = symbol;
      this.aside = symbol.field0;
    }

    Object value() {
      return isInstalled() ? symbol.field0 : aside;
    }

    void set(Object value) {
      if (isInstalled()) {
        symbol.field0 = value;
      } else {
        aside = value;
      }
    }

    void exchange() {
      Object held = symbol.field0;
      symbol.field0 = aside;
      aside = held;
    }

    boolean isLent() {
      return isBorrowed && value() == converted;
    }

    boolean isBound() {
      return !JavaValues.has(value(), UNBOUND) && !JavaValues.has(value(), MACRO) && !isLent();
    }

    /**
     * Gives the very object that was put, unless a script has changed the variable or its parts.
     */
    Object toJava(Bindings owner) {
      ToJava conversion = new ToJava(interpreter, owner);
      Object now = conversion.convert(value());
      boolean isAsGiven =
          value() == converted && isAlike(now, conversion.convert(interpreter.toScheme(given)));
      return isAsGiven ? given : now;
    }
  }

  private static boolean isAlike(Object a, Object b) {
    if (a instanceof List<?> left && b instanceof List<?> right) {
      return isAlike(left.toArray(), right.toArray());
    }
    if (a instanceof Object[] left && b instanceof Object[] right && a != b) {
      return Arrays.equals(left, right, (x, y) -> isAlike(x, y) ? 0 : 1);
    }
    return a == b || Objects.deepEquals(a, b);
  }

  @SuppressWarnings("ReferenceEquality") // Equal bindings are not the same variables.
  private boolean isInstalled() {
    return interpreter.installed == this;
  }

  void install() {
    if (!isInstalled()) {
      if (interpreter.installed != null) {
        interpreter.installed.slots.values().forEach(Slot::exchange);
      }
      slots.values().forEach(Slot::exchange);
      interpreter.installed = this;
    }
  }

  /** Is told of each global that a script is about to define. */
  Object noteDefinition(Rib symbol) {
    slots.computeIfAbsent(JavaValues.textOf(symbol), name -> new Slot(symbol)).isBorrowed = false;
    return Rib.FALSE;
  }

  private Slot store(String name, Object value) {
    Object converted = interpreter.toScheme(value);
    if (!slots.containsKey(name)) {
      slots.put(name, new Slot((Rib) interpreter.ask("claim!", JavaValues.toScheme(name))));
    }
    Slot slot = slots.get(name);
    slot.set(converted);
    slot.given = value;
    slot.converted = converted;
    slot.isBorrowed = false;
    return slot;
  }

  private void drop(String name) {
    Slot slot = slots.remove(name);
    if (slot != null && isInstalled()) {
      slot.exchange();
    }
  }

  void copy(Bindings source) {
    source.forEach(this::store);
  }

  void saveIn(Bindings target) {
    slots.forEach(
        (name, slot) -> {
          if (slot.isBound()) {
            Object value = slot.toJava(target);
            if (slot.converted == null || value != slot.given) {
              target.put(name, value);
            }
          }
        });
  }

  /** Takes those of the global scope that none of these hides, and returns their names. */
  List<String> borrow(Bindings shared) {
    List<String> names = new ArrayList<>();
    shared.forEach(
        (name, value) -> {
          if (!slots.containsKey(name) || JavaValues.has(slots.get(name).value(), UNBOUND)) {
            store(name, value).isBorrowed = true;
            names.add(name);
          }
        });
    return names;
  }

  void giveBack(List<String> names) {
    for (String name : names) {
      if (slots.containsKey(name) && slots.get(name).isLent()) {
        drop(name);
      } else if (slots.containsKey(name)) {
        slots.get(name).isBorrowed = false;
      }
    }
  }

  private static String nameOf(Object key) {
    String name = (String) Objects.requireNonNull(key, "the name is null");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("the name is empty");
    }
    return name;
  }

  @Override
  public boolean containsKey(Object key) {
    String name = nameOf(key);
    return interpreter.inspect(() -> slots.containsKey(name) && slots.get(name).isBound());
  }

  @Override
  public Object get(Object key) {
    return interpreter.inspect(() -> containsKey(key) ? slots.get(nameOf(key)).toJava(this) : null);
  }

  @Override
  public Object put(String name, Object value) {
    return interpreter.inspect(
        () -> {
          Object earlier = get(name);
          store(name, value);
          return earlier;
        });
  }

  @Override
  public Object remove(Object key) {
    return interpreter.inspect(
        () -> {
          Object earlier = get(key);
          drop(nameOf(key));
          return earlier;
        });
  }

  private List<String> names() {
    return interpreter.inspect(
        () -> slots.keySet().stream().filter(name -> slots.get(name).isBound()).toList());
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names().size();
      }

      @Override
      public Iterator<Entry<String, Object>> iterator() {
        return new Entries();
      }
    };
  }

  /** Goes through the names that there were when it was made. */
  private final class Entries implements Iterator<Entry<String, Object>> {
    private final Iterator<String> names = names().iterator();
    private String latest;

    @Override
    public boolean hasNext() {
      return names.hasNext();
    }

    @Override
    public Entry<String, Object> next() {
      latest = names.next();
      return new SimpleImmutableEntry<>(latest, get(latest));
    }

    @Override
    public void remove() {
      Variables.this.remove(latest);
    }
  }
}
