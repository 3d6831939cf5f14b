package ribbit.host.jvm.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import javax.script.Bindings;
import ribbit.host.jvm.runtime.JavaTypes;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Procedure;
import ribbit.host.jvm.runtime.Rib;
import ribbit.host.jvm.runtime.Spelled;

/** Copies a value for an engine's user. A part that is shared is copied once. */
final class ToJava {
  /** What is nested deeper is left as it is, as is a part inside itself. */
  static final int MOST_DEPTH = 500;

  private final Interpreter interpreter;
  private final Bindings bindings;
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(2);
  private int depth;

  ToJava(Interpreter interpreter, Bindings bindings) {
    this.interpreter = interpreter;
    this.bindings = bindings;
  }

  /** Returns the value as a type that it fits. */
  Object convert(Object value, Class<?> type) {
    Object usual = convert(value);
    return type.isInstance(usual) || (usual == null && !type.isPrimitive())
        ? usual
        : JavaTypes.convert(value, type);
  }

  Object convert(Object value) {
    if (value == interpreter.service("unspecified")) {
      return null;
    }
    if (value instanceof Long) {
      return value;
    }
    if (value instanceof JavaProcedure procedure && procedure.original != null) {
      return procedure.original;
    }
    if (value instanceof Procedure) {
      return new Handle.OfProcedure(interpreter, value, bindings);
    }
    if (JavaValues.has(value, JavaValues.BYTEVECTOR)) {
      return JavaTypes.convert(value, byte[].class);
    }
    if (copies.containsKey(value)) {
      return copies.get(value);
    }
    Object[] items = JavaValues.itemsOf(value);
    if (items != null) {
      return depth < MOST_DEPTH ? copy(value, items) : new Handle(interpreter, value);
    }
    Object plain = JavaValues.toJava(value);
    if (plain instanceof Rib character && JavaValues.has(character, JavaValues.CHARACTER)) {
      return Character.toString((Integer) character.field0);
    }
    return plain instanceof Rib || plain instanceof Spelled
        ? new Handle(interpreter, value)
        : plain;
  }

  private Object copy(Object value, Object[] items) {
    copies.put(value, new Handle(interpreter, value));
    depth++;
    for (int i = 0; i < items.length; i++) {
      items[i] = convert(items[i]);
    }
    depth--;
    Object copy =
        JavaValues.has(value, JavaValues.VECTOR) ? items : new ArrayList<>(Arrays.asList(items));
    copies.put(value, copy);
    return copy;
  }
}
