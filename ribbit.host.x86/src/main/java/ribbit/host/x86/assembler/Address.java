package ribbit.host.x86.assembler;

import static ribbit.host.x86.assembler.AssemblyException.invalid;
import static ribbit.host.x86.assembler.AssemblyException.notSupported;

import java.util.List;
import ribbit.host.x86.assembler.Value.Term;

/** The registers of a memory operand, in the roles that NASM gives them. Either may be null. */
record Address(Register base, Register index, int scale) {
  /** The number of rsp, which cannot be an index. */
  private static final int STACK_POINTER = 4;

  /** Assigns the roles in an address that {@code evaluator} has just evaluated. */
  static Address of(List<Term> terms, Evaluator evaluator) {
    for (Term term : terms) {
      if (term.scale() == 0) {
        throw notSupported("register with a scale of zero");
      }
    }
    for (Term term : terms) {
      int size = term.register().size();
      if (size < 4 || size != terms.get(0).register().size()) {
        throw invalid("address registers must be all 64-bit or all 32-bit");
      }
    }
    return switch (terms.size()) {
      case 0 -> new Address(null, null, 1);
      case 1 -> ofOne(terms.get(0).register(), terms.get(0).scale());
      case 2 -> ofTwo(terms.get(0), terms.get(1), evaluator);
      default -> throw invalid("address has more than two registers");
    };
  }

  private static Address ofOne(Register register, long scale) {
    if (scale == 1) {
      return new Address(register, null, 1);
    }
    // An index without a base needs four bytes of displacement, so twice a register is split too.
    boolean split = scale == 2 || scale == 3 || scale == 5 || scale == 9;
    return split ? indexed(register, register, scale - 1) : indexed(null, register, scale);
  }

  private static Address ofTwo(Term one, Term other, Evaluator evaluator) {
    boolean oneIsBase = one.scale() == 1;
    if (oneIsBase && other.scale() == 1) {
      oneIsBase =
          one.register().number() == STACK_POINTER
              || (other.register().number() != STACK_POINTER
                  && evaluator.prefersAsBase(one.register(), other.register()));
    }
    Term base = oneIsBase ? one : other;
    Term index = oneIsBase ? other : one;
    if (base.scale() != 1) {
      throw invalid("address has two scaled registers");
    }
    return indexed(base.register(), index.register(), index.scale());
  }

  private static Address indexed(Register base, Register index, long scale) {
    if (index.number() == STACK_POINTER) {
      throw invalid("`" + index.name() + "` cannot be an index");
    }
    if (scale != 1 && scale != 2 && scale != 4 && scale != 8) {
      throw invalid("scale must be 1, 2, 4 or 8");
    }
    return new Address(base, index, (int) scale);
  }

  boolean isDirect() {
    return base == null && index == null;
  }

  boolean is32Bit() {
    return !isDirect() && (base != null ? base : index).size() == 4;
  }

  /** The X and B bits of the REX prefix. */
  int rexBits() {
    return (index == null ? 0 : (index.number() >> 3) << 1)
        | (base == null ? 0 : base.number() >> 3);
  }

  /** The byte of scale, index and base, in which rsp means no index and rbp may mean no base. */
  int sibByte() {
    return (Integer.numberOfTrailingZeros(scale) << 6)
        | ((index == null ? STACK_POINTER : index.number() & 7) << 3)
        | (base == null ? 5 : base.number() & 7);
  }
}
