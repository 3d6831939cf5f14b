package ribbit.api;

import java.util.List;
import java.util.Set;

/**
 * Scheme definitions with a scope of their own. A program sees the names that they {@code export}.
 *
 * @param name the library's own name, whichever alias found it
 * @param sources the files, whose definitions are kept only if they are used
 * @param features the features that using this library turns on
 * @param options other features that the sources test, which users may turn on
 */
public record Library(
    String name, List<Source> sources, Set<String> features, Set<String> options) {}
