package ribbit.frontend.syntax;

/**
 * A meaning that a library has exported.
 *
 * @param binding the meaning
 * @param original its name where it was defined, before any renaming
 * @param library the library that it was imported from, for messages
 */
public record Import(Binding binding, String original, String library) {}
