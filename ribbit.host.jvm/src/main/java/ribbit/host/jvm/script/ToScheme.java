package ribbit.host.jvm.script;

import java.lang.reflect.Array;
import java.util.IdentityHashMap;
import java.util.List;
import ribbit.host.jvm.runtime.JavaValues;
import ribbit.host.jvm.runtime.Rib;

/** Copies a value from an engine's user. A part that is shared is copied once. */
final class ToScheme {
  private final Interpreter interpreter;
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(2);
  private int depth;

  ToScheme(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Object convert(Object value) {
    if (value instanceof Handle handle && handle.interpreter == interpreter) {
      return handle.value;
    }
    if (value instanceof Handle.OfProcedure ofAnother) {
      return JavaProcedure.of(interpreter, ofAnother);
    }
    if (value instanceof List || (value != null && value.getClass().isArray())) {
      if (copies.containsKey(value)) {
        return copies.get(value);
      }
      return depth < ToJava.MOST_DEPTH ? copy(value) : JavaValues.opaque(value);
    }
    Object procedure = value == null ? null : JavaProcedure.ofLambda(interpreter, value);
    return procedure == null ? JavaValues.toScheme(value) : procedure;
  }

  private Object copy(Object value) {
    copies.put(value, JavaValues.opaque(value));
    Object array = value instanceof List<?> list ? list.toArray() : value;
    Object[] items = new Object[Array.getLength(array)];
    depth++;
    for (int i = 0; i < items.length; i++) {
      items[i] =
          array instanceof byte[] bytes ? (Object) (bytes[i] & 0xFF) : convert(Array.get(array, i));
    }
    depth--;
    int tag = array instanceof byte[] ? JavaValues.BYTEVECTOR : JavaValues.VECTOR;
    Object copy =
        value instanceof List ? JavaValues.listOf(items) : new Rib(items, items.length, tag);
    copies.put(value, copy);
    return copy;
  }
}
