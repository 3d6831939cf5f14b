package ribbit.api.direct;

import java.util.List;
import java.util.Map;
import java.util.Set;
import ribbit.api.Position;

/**
 * A closure-converted program, for a host that generates code for each procedure.
 *
 * @param procedures every procedure; the first takes no arguments, and is the program
 * @param globals how many globals there are
 * @param symbols the names of the symbols, in ASCII with no comma; "" for a nameless one
 * @param primitives the live primitives, by name
 * @param features the features that are on, with their values
 * @param support the template, for a host whose run time is source text
 */
public record DirectProgram(
    List<Routine> procedures,
    int globals,
    List<String> symbols,
    Map<String, PrimitiveCode> primitives,
    Map<String, String> features,
    SupportTemplate support) {

  /** Specialises the host's template. */
  public interface SupportTemplate {
    /** Keeps these primitives, these features beside the program's, and all that they use. */
    Support specialise(Set<String> primitives, Set<String> features);
  }

  /**
   * A specialised template. An error in linking is reported at the user's host code if the output
   * starts with this text.
   *
   * @param text the source
   * @param primitives those that it has, by index
   */
  public record Support(String text, List<String> primitives) {}

  /**
   * One procedure. Its first variables are its parameters, and then its captured values.
   *
   * @param name the top-level definition that it is, or is part of
   * @param arity twice the number of required arguments, plus 1 if it takes the others as a list
   * @param isPacked whether its arguments, and that list, arrive in an array, as one parameter
   * @param parameters how many variables the arguments fill
   * @param captures how many captured values follow them
   * @param escapes whether a closure is ever made of it
   * @param body its code
   */
  public record Routine(
      String name,
      int arity,
      boolean isPacked,
      int parameters,
      int captures,
      boolean escapes,
      Node body) {}

  /**
   * The definition of a primitive.
   *
   * @param code the text that the template or the user gave
   * @param parameters how many arguments it takes
   * @param isForeign whether the user defined it
   * @param uses the features that it uses
   * @param position where it was defined
   */
  public record PrimitiveCode(
      String code, int parameters, boolean isForeign, List<String> uses, Position position) {}
}
