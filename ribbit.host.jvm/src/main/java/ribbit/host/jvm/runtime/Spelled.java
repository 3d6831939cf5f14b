package ribbit.host.jvm.runtime;

/**
 * A symbol or a ratio that passes through Java as an Object. It is its text there, and comes back
 * as itself.
 */
public final class Spelled implements CharSequence {
  final Rib value;
  private final String text;

  Spelled(Rib value) {
    this.value = value;
    this.text =
        JavaValues.has(value, JavaValues.SYMBOL)
            ? JavaValues.textOf(value)
            : value.field0 + "/" + value.field1;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Spelled spelled
        && spelled.value.field2.equals(value.field2)
        && spelled.text.equals(text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
