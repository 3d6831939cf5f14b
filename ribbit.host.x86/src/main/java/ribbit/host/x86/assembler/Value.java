package ribbit.host.x86.assembler;

import java.util.List;

/**
 * The value of an expression: a sum of terms, as in NASM.
 *
 * <p>A label is its offset plus one times the origin. NASM picks encodings before it knows the
 * origin, so a label never gets a short immediate or displacement, while a difference of labels, in
 * which the origin cancels, does.
 *
 * @param hasNumber whether the sum has a term for {@code number}, if only a zero
 * @param origins the coefficient of the origin
 * @param unknowns the coefficient of the symbols that the first pass has yet to meet; they share
 *     one term, so the difference of two is zero
 * @param stability {@link #CONSTANT}, {@link #MOVING} or {@link #PROVISIONAL}
 */
record Value(
    long number,
    boolean hasNumber,
    long origins,
    long unknowns,
    List<Term> registers,
    int stability) {

  /** The same in every pass. */
  static final int CONSTANT = 0;

  /** Its number moves with the labels, but it will stay a scalar or stay an address. */
  static final int MOVING = 1;

  /** Rests on a symbol that was not yet known. */
  static final int PROVISIONAL = 2;

  static final Value UNKNOWN = new Value(0, false, 0, 1, List.of(), PROVISIONAL);

  record Term(Register register, long scale) {}

  static Value scalar(long number, int stability) {
    return new Value(number, true, 0, 0, List.of(), stability);
  }

  static Value address(long offset) {
    return new Value(offset, true, 1, 0, List.of(), MOVING);
  }

  static Value register(Register register) {
    return new Value(0, false, 0, 0, List.of(new Term(register, 1)), CONSTANT);
  }

  boolean isUnknown() {
    return unknowns != 0;
  }

  boolean isAddress() {
    return origins != 0;
  }

  boolean isScalar() {
    return origins == 0 && unknowns == 0 && registers.isEmpty();
  }

  /** Whether a later pass might choose another encoding for this value. */
  boolean mayChangeSize() {
    return stability == PROVISIONAL || (stability == MOVING && !isAddress());
  }
}
