package ribbit.host.x86.direct;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Writes arithmetic on tagged integers. A checked operation leaves the line only to defer. */
final class Arithmetic {
  static final Set<String> UNCHECKED =
      Set.of(
          "##+", "##-", "##*", "##quotient", "##bit-and", "##bit-or", "##bit-xor", "##shift-right");
  static final Set<String> CHECKED =
      Set.of("##add", "##subtract", "##multiply", "##divide", "##remainder", "##/");

  private final Emitter emit;
  private final Code code;

  Arithmetic(Emitter emit) {
    this.emit = emit;
    this.code = emit.code;
  }

  /** Leaves the step's value in {@code result}, which may hold an operand until then. */
  void write(Block.Step step, String result, BitSet liveAfter) {
    String operation = step.operation();
    List<Value> operands = step.operands().subList(0, 2);
    String general = CHECKED.contains(operation) ? emit.newLabel("general") : null;
    if (general != null && !operation.equals("##/")) {
      emit.requireSmall(operands, general);
    }
    Value a = operands.get(0);
    Value b = operands.get(1);
    switch (operation) {
      case "##+", "##add" -> {
        boolean swaps = a instanceof Value.Small || emit.frame.of(b).equals(result);
        add("add", "sub", swaps ? b : a, swaps ? a : b, result, general);
      }
      case "##-", "##subtract" -> add("sub", "add", a, b, result, general);
      case "##*", "##multiply" -> {
        multiply(a instanceof Value.Small ? b : a, a instanceof Value.Small ? a : b, general);
        code.move(result, "rax");
      }
      case "##bit-and", "##bit-or", "##bit-xor" -> {
        boolean swaps = a instanceof Value.Small || emit.frame.of(b).equals(result);
        add(operation.substring("##bit-".length()), "", swaps ? b : a, swaps ? a : b, result, null);
      }
      case "##/" -> code.jump(general);
      case "##shift-right" -> shiftRight(a, b, result);
      default -> code.move(result, divide(a, b, operation.equals("##remainder"), general));
    }
    if (general != null) {
      String back = emit.newLabel("done");
      code.label(back);
      List<String> saved = new ArrayList<>(emit.frame.holding(liveAfter));
      saved.remove(result);
      emit.cold.label(general);
      emit.defer(operation, operands, saved, () -> emit.cold.move(result, Registers.RESULT));
      emit.cold.jump(back);
    }
  }

  private void add(String add, String undo, Value a, Value b, String result, String general) {
    String left = emit.frame.of(a);
    String right = emit.frame.of(b);
    String sum = right.equals(result) ? "rax" : result;
    code.move(sum, left);
    code.add(add, sum, right);
    if (general != null && sum.equals(left)) {
      // This cold code runs on into the general case.
      String overflow = emit.newLabel("overflow");
      code.jumpIf("o", overflow);
      emit.cold.label(overflow);
      emit.cold.add(undo, sum, right);
    } else {
      onOverflow(general);
    }
    code.move(result, sum);
  }

  private void shiftRight(Value integer, Value count, String result) {
    String places =
        count instanceof Value.Small fixed ? Integer.toString(fixed.value() & 63) : "cl";
    if (places.equals("cl")) {
      code.move("rcx", emit.frame.of(count));
      code.add("shr", "ecx", "1");
    }
    code.move(result, emit.frame.of(integer));
    code.add("sar", result, places);
    code.add("and", result, "-2");
  }

  private void onOverflow(String general) {
    if (general != null) {
      code.jumpIf("o", general);
    }
  }

  private void multiply(Value a, Value b, String general) {
    if (b instanceof Value.Small factor) {
      code.add("imul", "rax", emit.inRegister(a, "rax"), Integer.toString(factor.value()));
    } else {
      code.move("rax", emit.frame.of(a));
      code.add("sar", "rax", "1");
      code.add("imul", "rax", emit.inRegister(b, "rcx"));
    }
    onOverflow(general);
  }

  /** Returns the scratch register with the result. */
  private String divide(Value a, Value b, boolean wantsRemainder, String general) {
    if (b instanceof Value.Small divisor
        && divisor.value() > 0
        && Integer.bitCount(divisor.value()) == 1) {
      return divideByPower(emit.inRegister(a, "rcx"), divisor.value(), wantsRemainder);
    }
    if (b instanceof Value.Small divisor && divisor.value() > 0) {
      String dividend = emit.inRegister(a, "rcx");
      divideByConstant(dividend, 2L * divisor.value());
      if (wantsRemainder) {
        code.add("imul", "rdx", "rdx", Integer.toString(-2 * divisor.value()));
      }
      code.add("add", "rdx", wantsRemainder ? dividend : "rdx");
      return "rdx";
    }
    String divisor = emit.inRegister(b, "rcx");
    if (general != null) {
      code.add("test", divisor, divisor);
      code.jumpIf("e", general);
    }
    code.move("rax", emit.frame.of(a));
    code.add("cqo");
    code.add("idiv", divisor);
    if (wantsRemainder) {
      return "rdx";
    }
    code.add("add", "rax", "rax");
    onOverflow(general);
    return "rax";
  }

  /** Rounds towards zero to a multiple of the power of two, and goes on from that. */
  private String divideByPower(String dividend, int power, boolean wantsRemainder) {
    code.add("lea", "rdx", "[" + dividend + " + " + (2L * power - 2) + "]");
    code.add("test", dividend, dividend);
    code.add("cmovns", "rdx", dividend);
    code.add("and", "rdx", Long.toString(-2L * power));
    if (wantsRemainder) {
      code.add("neg", "rdx");
      code.add("add", "rdx", dividend);
    } else {
      code.add("sar", "rdx", Integer.toString(Integer.numberOfTrailingZeros(power)));
    }
    return "rdx";
  }

  /**
   * Multiplies by the reciprocal, as Granlund and Montgomery do, and leaves the quotient in rdx.
   */
  private void divideByConstant(String dividend, long divisor) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(divisor - 1);
    BigInteger scaled = BigInteger.ONE.shiftLeft(Long.SIZE - 1 + bits);
    long reciprocal = scaled.divide(BigInteger.valueOf(divisor)).longValue() + 1;
    code.add("mov", "rax", "0x" + Long.toHexString(reciprocal));
    code.add("imul", dividend);
    code.add("add", "rdx", dividend);
    code.add("sar", "rdx", Integer.toString(bits - 1));
    code.add("bt", dividend, "63");
    code.add("adc", "rdx", "0");
  }
}
