package ribbit.frontend.syntax;

import ribbit.api.CompileException;
import ribbit.api.Position;

/** Stops input that nests too deeply, or whose macros do not end, with a clear error. */
public final class Budget {
  /** How deeply data, expressions and the calls of a running macro may nest. */
  public static final int MAX_DEPTH = 10_000;

  /** How much work the expansion of one top-level form may take. */
  public static final long MAX_STEPS = 20_000_000;

  private long steps;
  private int depth;

  /** Starts on the next top-level form. */
  public void renew() {
    steps = 0;
  }

  public void spend(long amount, Position position) {
    steps += amount;
    if (steps > MAX_STEPS) {
      throw new CompileException(
          position,
          "macro expansion passed the limit of " + MAX_STEPS + " steps; does a macro never end?");
    }
  }

  /** Goes {@code levels} deeper. Each call is matched by one of {@link #leave}. */
  public void enter(int levels, Position position) {
    spend(levels, position);
    depth += levels;
    if (depth > MAX_DEPTH) {
      throw new CompileException(
          position,
          "nesting passed the limit of "
              + MAX_DEPTH
              + " levels, where each clause of a `cond` is one; or does a macro never end?");
    }
  }

  public void leave(int levels) {
    depth -= levels;
  }
}
