package ribbit.frontend.expand;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.Source;
import ribbit.frontend.source.SourceFile;

/**
 * What is known of the target before a program is expanded.
 *
 * @param hostNames the host's name and aliases
 * @param features the features that flags and libraries turn on
 * @param flagged those of them that the user named
 * @param primitives the primitives of the template
 * @param withheld those that the library must do without, whoever defines them
 * @param companions the Scheme files that go with the template, and give it more primitives
 * @param libraryFiles finds, by name, a file that a library includes
 * @param imports where imported libraries are found
 */
public record Target(
    Set<String> hostNames,
    Set<String> features,
    Set<String> flagged,
    Set<String> primitives,
    Set<String> withheld,
    List<SourceFile> companions,
    Function<String, Optional<Source>> libraryFiles,
    Imports imports) {}
