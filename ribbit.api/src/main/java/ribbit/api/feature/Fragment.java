package ribbit.api.feature;

import java.util.List;
import ribbit.api.Position;

/** A part of an annotated template: a line of host code, or an annotation with what it covers. */
public sealed interface Fragment {
  /** Returns the fragments that this one covers. */
  default List<Fragment> body() {
    return List.of();
  }

  /** A line, with its line feed and without its annotation. */
  record Line(String text) implements Fragment {}

  /** Kept if the condition holds, and then turns on the features that it uses. */
  record Feature(Condition condition, List<String> uses, List<Fragment> body, Position position)
      implements Fragment {}

  /**
   * Stands for the live primitives, each written as {@code pattern} says. If the list {@code
   * isFixed}, the machine has them all, in this order, and can take no other.
   */
  record Primitives(List<Part> pattern, List<Fragment> body, boolean isFixed, Position position)
      implements Fragment {}

  /** One primitive. {@code head} is the line of the annotation; {@code body} is the code. */
  record Primitive(
      String name,
      int parameters,
      List<String> uses,
      String head,
      List<Fragment> body,
      Position position)
      implements Fragment {}

  /** Stands for the code that live {@code define-feature} forms put here. */
  record Location(String name) implements Fragment {}

  /** Code of a {@code define-feature} form that is bound for a {@link Location}. */
  record Placed(String location, List<Fragment> body, Position position) implements Fragment {}

  /** Replaces a pattern in the covered lines. */
  record Replace(String pattern, Value value, List<Fragment> body, Position position)
      implements Fragment {}

  /** A piece of the pattern of {@link Primitives}. */
  sealed interface Part {}

  /** The pieces of a pattern that differ from one primitive to the next. */
  enum Field implements Part {
    INDEX,
    ARITY,
    HEAD,
    BODY,
    FOREIGN
  }

  /** Text that ends a line of a user's primitive. The template's own have it already. */
  record Ending(String text) implements Part {}

  /** An expression of a {@link Replace}. */
  sealed interface Value {}

  /** A string or number, as text. */
  record Literal(String text) implements Value, Part {}

  /** The value of a feature. */
  record FeatureValue(String feature) implements Value {}

  /** One of the functions of the annotation language, applied to arguments. */
  record Application(Function function, List<Value> arguments) implements Value {}

  /** The functions of the annotation language. */
  enum Function {
    ENCODE,
    ENCODE_WRITABLE_ASCII,
    ENCODE_AS_BYTES,
    ENCODE_AS_BASE64,
    ENCODE_AS_SEPTETS,
    LIST_TO_HOST,
    CODE_TO_BYTES
  }
}
