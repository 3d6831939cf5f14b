package ribbit.api.ir;

/**
 * The kinds of constant that a library may represent in its own way, and what it makes them with.
 */
public enum Builder {
  /** Called with the list of code points. */
  STRING("codes->string"),
  /** Called with the list of items. */
  VECTOR("list->vector"),
  /** Called with the code point. */
  CHARACTER("integer->char"),
  /** Called with 1 or -1 and the list of groups of decimal digits, least significant first. */
  BIG_INTEGER("digits->integer"),
  /** Called with the numerator and the denominator. */
  RATIO("make-ratio"),
  /** Called with small integers h, l and e, for (h * 2^27 + l) * 2^e. */
  FLOAT("parts->float"),
  /** Called with the real and the imaginary part. */
  COMPLEX("make-complex"),
  /** Called with the list of bytes. */
  BYTEVECTOR("list->bytevector"),
  /** Called with a tree that has labels in it. */
  CIRCULAR("tie-labels"),
  /** Not a procedure, but the value itself. */
  UNSPECIFIED("unspecified"),
  /** Not for a constant: checks the list in which a procedure gets its arguments, and gives it. */
  ARGUMENTS("checked-arguments"),
  /** Not for a constant: checks what is about to be called, given the count of arguments. */
  CALLEE("checked-callee"),
  /** Pairs, symbols, small integers, booleans and the empty list are the same in every library. */
  NONE("");

  /** How many decimal digits make a group. */
  public static final int GROUP_DIGITS = 4;

  /** The magnitude of a small integer has at most this many bits. */
  public static final int SMALL_BITS = 30;

  private final String libraryName;

  Builder(String libraryName) {
    this.libraryName = libraryName;
  }

  public String libraryName() {
    return libraryName;
  }

  public static Builder of(Datum datum) {
    if (datum instanceof Datum.Assembled assembled) {
      return assembled.builder();
    }
    if (datum instanceof Datum.Text) {
      return STRING;
    }
    if (datum instanceof Datum.Vector) {
      return VECTOR;
    }
    if (datum instanceof Datum.Char) {
      return CHARACTER;
    }
    if (datum instanceof Datum.Int number && number.value().abs().bitLength() > SMALL_BITS) {
      return BIG_INTEGER;
    }
    return datum == Datum.Special.UNSPECIFIED ? UNSPECIFIED : NONE;
  }
}
