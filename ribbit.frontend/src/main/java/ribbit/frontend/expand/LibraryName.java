package ribbit.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ribbit.api.ir.Datum;
import ribbit.frontend.syntax.Identifier;
import ribbit.frontend.syntax.Syntax;

/**
 * The name of an R7RS library.
 *
 * @param parts its symbols and natural numbers
 */
record LibraryName(List<Datum> parts) {
  static final String EXTENSION = ".sld";

  /** All that the chosen library offers, which the shipped libraries are made from. */
  static final LibraryName CORE = ofFile("##core" + EXTENSION);

  static LibraryName parse(Syntax form) {
    String expected = "the name of a library, such as (scheme base)";
    List<Datum> parts = new ArrayList<>();
    for (Syntax part : form.list(expected)) {
      if (part instanceof Identifier word) {
        parts.add(new Datum.Symbol(word.name()));
      } else if (part instanceof Syntax.Atom atom
          && atom.value() instanceof Datum.Int number
          && number.value().signum() >= 0) {
        parts.add(number);
      } else {
        throw part.error("the name of a library has only identifiers and natural numbers");
      }
    }
    if (parts.isEmpty()) {
      throw form.error("expected " + expected);
    }
    return new LibraryName(parts);
  }

  /** Returns the name of the library that a file such as {@code srfi/1.sld} is for. */
  static LibraryName ofFile(String file) {
    List<Datum> parts = new ArrayList<>();
    for (String part : file.substring(0, file.length() - EXTENSION.length()).split("/", -1)) {
      boolean isNumber = part.chars().allMatch(Character::isDigit);
      parts.add(isNumber ? Datum.of(Long.parseLong(part)) : new Datum.Symbol(part));
    }
    return new LibraryName(parts);
  }

  /** Returns the relative path of its file, unless a part would lead out of its folder. */
  Optional<String> file() {
    List<String> steps = new ArrayList<>();
    for (Datum part : parts) {
      String step = part.toString();
      if (step.isEmpty() || step.equals("..") || step.contains("/")) {
        return Optional.empty();
      }
      steps.add(step);
    }
    return Optional.of(String.join("/", steps) + EXTENSION);
  }

  boolean isStandard() {
    return parts.get(0).toString().equals("scheme");
  }

  /** Says whether it only gives names that a program with no import has anyway. */
  boolean isInCore() {
    return isStandard() || toString().equals("(ribbit)");
  }

  Datum toDatum() {
    return new Datum.Pairs(parts, Datum.Special.EMPTY_LIST);
  }

  // A record's own methods would cost every R7RS program the start-up of invokedynamic.
  @Override
  public boolean equals(Object other) {
    return other instanceof LibraryName name && toString().equals(name.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return toDatum().toString();
  }
}
