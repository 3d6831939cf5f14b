package ribbit.frontend.expand;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where {@code import} finds libraries, besides the program and its folder.
 *
 * @param shipped the files of the libraries that come with the compiler, such as {@code
 *     scheme/base.sld}
 * @param folders those of {@code -I}
 * @param runsAtOnce whether the program runs where it is compiled, so that eval can use its folder
 * @param hostOf gives the name of another host that ships a file
 */
public record Imports(
    List<String> shipped,
    List<Path> folders,
    boolean runsAtOnce,
    Function<String, Optional<String>> hostOf) {}
