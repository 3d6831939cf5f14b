package ribbit.api.ir;

import java.util.List;
import java.util.OptionalInt;

/** The primitives whose meaning the formats fix. Templates may misstate their parameters. */
public final class StandardPrimitives {
  public static final String RIB = "##rib";
  public static final String ID = "##id";
  public static final String ARG2 = "##arg2";
  public static final String CLOSE = "##close";
  public static final String FIELD0 = "##field0";
  public static final String FIELD1 = "##field1";
  public static final String FIELD0_SET = "##field0-set!";
  public static final String FIELD1_SET = "##field1-set!";
  public static final String APPLY = "##apply";
  public static final String EXIT = "##exit";
  public static final String EQV = "##eqv?";
  public static final String SUBTRACT = "##-";

  /** Optional. A template that has it has all the primitives on floats. */
  public static final String INTEGER_TO_FLOAT = "##integer->float";

  /** What a template has if it lists no primitives, by index. */
  public static final List<String> CORE =
      List.of(
          RIB,
          ID,
          "##arg1",
          ARG2,
          CLOSE,
          "##rib?",
          FIELD0,
          FIELD1,
          "##field2",
          FIELD0_SET,
          FIELD1_SET,
          "##field2-set!",
          EQV,
          "##<",
          "##+",
          SUBTRACT,
          "##*",
          "##quotient",
          "##getchar",
          "##putchar",
          EXIT);

  /** The names, by number of parameters. */
  private static final List<List<String>> BY_ARITY =
      List.of(
          List.of("##getchar", "##stdin-fd", "##stdout-fd"),
          List.of(
              ID,
              CLOSE,
              "##rib?",
              FIELD0,
              FIELD1,
              "##field2",
              "##putchar",
              EXIT,
              "##get-fd-input-file",
              "##get-fd-output-file",
              "##read-char-fd",
              "##close-input-fd",
              "##close-output-fd"),
          List.of(
              "##arg1",
              ARG2,
              FIELD0_SET,
              FIELD1_SET,
              "##field2-set!",
              EQV,
              "##<",
              "##+",
              SUBTRACT,
              "##*",
              "##quotient",
              APPLY,
              "##write-char-fd"),
          List.of(RIB));

  private StandardPrimitives() {}

  /** Returns the number of parameters of a standard primitive, or nothing for another name. */
  public static OptionalInt arity(String name) {
    for (int count = 0; count < BY_ARITY.size(); count++) {
      if (BY_ARITY.get(count).contains(name)) {
        return OptionalInt.of(count);
      }
    }
    return OptionalInt.empty();
  }
}
