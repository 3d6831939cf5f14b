package ribbit.frontend.evaluate;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import ribbit.api.CompileException;
import ribbit.api.ir.Datum;
import ribbit.frontend.number.Numbers;
import ribbit.frontend.number.Reals;
import ribbit.frontend.syntax.Budget;
import ribbit.frontend.syntax.Syntax;

/** The arguments of a built-in procedure, each of which is checked as it is taken. */
record Arguments(String procedure, List<Syntax> all, Invocation call) {
  int size() {
    return all.size();
  }

  Syntax get(int index) {
    return all.get(index);
  }

  /** Returns the value of an atom, or null for anything else. */
  Datum datum(int index) {
    return get(index) instanceof Syntax.Atom atom ? atom.value() : null;
  }

  CompileException expected(String what, Syntax given) {
    return call.failure(procedure + ": expected " + what + ", got " + call.show(given));
  }

  Syntax.Pair pair(Syntax value) {
    if (value instanceof Syntax.Pair pair) {
      return pair;
    }
    throw expected("a pair", value);
  }

  List<Syntax> list(int index) {
    if (!get(index).isList()) {
      throw expected("a list", get(index));
    }
    List<Syntax> items = get(index).elements();
    call.spend(items.size());
    return items;
  }

  List<Syntax> vector(int index) {
    if (get(index) instanceof Syntax.Vector vector) {
      return vector.items();
    }
    throw expected("a vector", get(index));
  }

  Datum number(int index) {
    return passing(index, Numbers.isNumber(datum(index)), "a number");
  }

  Datum real(int index) {
    return passing(index, Reals.isReal(number(index)), "a real number");
  }

  Datum rational(int index) {
    return passing(index, Reals.isFinite(real(index)), "a finite number");
  }

  /** Returns an integer that may have been given as an inexact one. */
  BigInteger whole(int index) {
    return Reals.top(passing(index, Reals.isWhole(datum(index)), "an integer"));
  }

  private Datum passing(int index, boolean passes, String what) {
    if (!passes) {
      throw expected(what, get(index));
    }
    return datum(index);
  }

  BigInteger integer(int index) {
    if (datum(index) instanceof Datum.Int number) {
      return number.value();
    }
    throw expected("an integer", get(index));
  }

  /** Returns an integer that is at least {@code least} and below {@code limit}. */
  int within(int index, int least, long limit) {
    BigInteger value = integer(index);
    if (value.bitLength() > 31 || value.intValue() < least || value.intValue() >= limit) {
      throw expected("an integer from " + least + " to " + (limit - 1), get(index));
    }
    return value.intValue();
  }

  /** Returns the size of something that is about to be made. */
  int count(int index) {
    return within(index, 0, Budget.MAX_STEPS);
  }

  int character(Syntax value) {
    if (value instanceof Syntax.Atom atom && atom.value() instanceof Datum.Char character) {
      return character.codePoint();
    }
    throw expected("a character", value);
  }

  String string(int index) {
    if (datum(index) instanceof Datum.Text text) {
      call.spend(text.value().length() / 16);
      return text.value();
    }
    throw expected("a string", get(index));
  }

  /** Returns the argument at {@code index}, having checked that storing it makes no cycle. */
  Syntax storable(int index, Syntax container) {
    Deque<Syntax> pending = new ArrayDeque<>(List.of(get(index)));
    while (!pending.isEmpty()) {
      call.spend(1);
      Syntax part = pending.pop();
      if (part == container) {
        throw call.failure(procedure + ": source code cannot be circular");
      } else if (part instanceof Syntax.Pair pair) {
        pending.push(pair.cdr());
        pending.push(pair.car());
      } else if (part instanceof Syntax.Vector vector) {
        pending.addAll(vector.items());
      }
    }
    return get(index);
  }
}
