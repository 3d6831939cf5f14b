package ribbit.backend.source;

import java.util.ArrayList;
import java.util.List;
import ribbit.api.direct.DirectProgram;
import ribbit.api.direct.Node;

/**
 * Writes the nodes that cannot pause. What the language cannot have in an expression becomes a
 * statement before it, and so does each operand that must be evaluated before that.
 */
final class Expressions {
  /** Python's parser gives up at 200 brackets. */
  private static final int MOST_NESTING = 30;

  private final ProgramWriter program;
  private final Patterns patterns;
  private final FunctionWriter function;

  Expressions(ProgramWriter program, FunctionWriter function) {
    this.program = program;
    this.patterns = program.patterns;
    this.function = function;
  }

  Code value(Node node, Lines out) {
    Code code = compute(node, true, out);
    return code.nesting() > MOST_NESTING ? function.hold(code, out) : code;
  }

  /** The code may be of any truth if the value is not {@code isUsed}. */
  Code compute(Node node, boolean isUsed, Lines out) {
    function.notePlace(node);
    if (node instanceof Node.Read read) {
      return function.variable(read.variable());
    } else if (node instanceof Node.SmallInteger integer) {
      return Code.numeral(integer.value());
    } else if (node instanceof Node.Special special) {
      return Code.atom(patterns.get(special.name()));
    } else if (node instanceof Node.SymbolAt symbol) {
      return Code.atom(program.symbol(symbol.index()));
    } else if (node instanceof Node.ReadGlobal read) {
      return isUsed ? new Code(program.global(read.global()), Code.PRIMARY, 1) : Code.numeral(0);
    } else if (node instanceof Node.WriteGlobal write) {
      function.assignGlobal(
          program.global(write.global()), value(write.operands().get(0), out), out);
      return isUsed ? value(new Node.ReadGlobal(write.global()), out) : Code.numeral(0);
    } else if (node instanceof Node.SetFallback fallback) {
      Code procedure = value(fallback.operands().get(0), out);
      Code kept = isUsed ? function.hold(procedure, out) : procedure;
      Code index = Code.numeral(program.primitives.indexOf(fallback.primitive()));
      function.add(patterns.code("fallback", index, kept).text(), out);
      return isUsed ? kept : index;
    } else if (node instanceof Node.MakeClosure closure) {
      return closure(closure.procedure(), operands(closure.operands(), out));
    } else if (node instanceof Node.Apply apply) {
      Primitives.Pattern pattern =
          program.primitives.of(apply.primitive(), apply.operands(), isUsed);
      Code code = apply(pattern, apply.operands(), isUsed, out);
      return pattern.form() == Primitives.Form.TEST && isUsed
          ? patterns.logic("boolean", code)
          : code;
    } else if (node instanceof Node.Block block) {
      function.steps(block, out);
      return compute(block.result(), isUsed, out);
    }
    Node.Branch branch = (Node.Branch) node;
    Code test = test(branch.test(), out);
    Lines then = new Lines(patterns);
    Lines otherwise = new Lines(patterns);
    return choose(
        test,
        value(branch.then(), then),
        then,
        value(branch.otherwise(), otherwise),
        otherwise,
        out);
  }

  private Code choose(Code test, Code first, Lines then, Code second, Lines otherwise, Lines out) {
    if (then.isEmpty() && otherwise.isEmpty()) {
      Code choice = patterns.logic("choice", test, first, second);
      return choice.nesting() > MOST_NESTING ? function.hold(choice, out) : choice;
    }
    Code result = function.temporary();
    function.assign(result, first, then);
    function.assign(result, second, otherwise);
    out.addIf("", test, then, otherwise);
    return result;
  }

  Code closure(int procedure, List<Code> captures) {
    DirectProgram.Routine routine = program.routine(procedure);
    return captures.isEmpty() && !routine.isPacked()
        ? patterns.code(
            "closure", Code.atom(program.procedure(procedure)), Code.numeral(routine.arity()))
        : patterns.code("call", Code.atom(program.maker(procedure)), Code.list(captures));
  }

  /** Returns a condition of the host's own. */
  Code test(Node node, Lines out) {
    function.notePlace(node);
    if (node instanceof Node.Special
        || node instanceof Node.SmallInteger
        || node instanceof Node.SymbolAt) {
      return Code.atom(patterns.get(node == Node.Special.FALSE ? "false" : "true"));
    }
    if (node instanceof Node.Block block) {
      function.steps(block, out);
      return test(block.result(), out);
    }
    if (node instanceof Node.Branch branch) {
      return testOf(branch, out);
    }
    if (node instanceof Node.Apply apply) {
      Primitives.Pattern pattern = program.primitives.of(apply.primitive(), apply.operands(), true);
      if (pattern.form() == Primitives.Form.TEST) {
        return apply(pattern, apply.operands(), true, out);
      }
    }
    Code value = value(node, out);
    return value.isNumeral() ? Code.atom(patterns.get("true")) : patterns.code("truth", value);
  }

  private Code testOf(Node.Branch branch, Lines out) {
    Code test = test(branch.test(), out);
    Lines then = new Lines(patterns);
    Lines otherwise = new Lines(patterns);
    Code first = test(branch.then(), then);
    Code second = test(branch.otherwise(), otherwise);
    if (then.isEmpty()
        && otherwise.isEmpty()
        && Math.max(first.nesting(), second.nesting()) < MOST_NESTING) {
      if (branch.otherwise() == Node.Special.FALSE) {
        return patterns.logic("and", test, first);
      }
      if (branch.then() == Node.Special.TRUE) {
        return patterns.logic("or", test, second);
      }
      if (branch.then() == Node.Special.FALSE) {
        Code negated = patterns.code("not", test);
        return branch.otherwise() == Node.Special.TRUE
            ? negated
            : patterns.logic("and", negated, second);
      }
    }
    return choose(test, first, then, second, otherwise, out);
  }

  /** A statement has the value of its last operand. */
  Code apply(Primitives.Pattern pattern, List<Node> nodes, boolean isUsed, Lines out) {
    List<Code> operands = operands(nodes, out);
    boolean isStatement = pattern.form() == Primitives.Form.STATEMENT;
    int named = -1;
    int unnamed = 0;
    for (int i = 0; i < operands.size(); i++) {
      if (!operands.get(i).isAtom()) {
        // A statement may evaluate its parts in any order.
        unnamed++;
        named =
            (isStatement ? isUsed || unnamed > 1 : Patterns.needsName(pattern.text(), i))
                ? i
                : named;
      }
    }
    for (int i = 0; i < operands.size(); i++) {
      Code operand = operands.get(i);
      if ((operand.isNumeral() && Patterns.opens(pattern.text(), i))
          || (i <= named && !operand.isAtom())) {
        operands.set(i, function.hold(operand, out));
      }
    }
    Code code = Patterns.fill(pattern.text(), operands, Code.PRIMARY);
    if (!isStatement) {
      return code;
    }
    function.add(patterns.text("statement", code.text()), out);
    return isUsed ? operands.get(operands.size() - 1) : Code.numeral(0);
  }

  List<Code> operands(List<Node> nodes, Lines out) {
    List<Code> codes = new ArrayList<>();
    for (Node node : nodes) {
      Lines before = new Lines(patterns);
      Code code = value(node, before);
      for (int i = 0; i < codes.size() && !before.isEmpty(); i++) {
        if (!codes.get(i).isAtom()) {
          codes.set(i, function.hold(codes.get(i), out));
        }
      }
      out.addAll(before);
      codes.add(code);
    }
    return codes;
  }
}
