package ribbit.frontend.expand;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import ribbit.api.Diagnostic;
import ribbit.api.Source;
import ribbit.api.feature.Fragment;
import ribbit.api.ir.Program;

/**
 * An expanded program.
 *
 * @param program the core program, with the part of the library that it may reach
 * @param additions what {@code define-primitive} and {@code define-feature} add to the template
 * @param sources every source of the program itself, included files too
 * @param exported under the feature {@code output/module}, the names of the values that it exports,
 *     in order
 * @param review given the features that are on, finds unbound variables and wrong calls
 */
public record Expansion(
    Program program,
    List<Fragment> additions,
    List<Source> sources,
    List<String> exported,
    Function<Set<String>, List<Diagnostic>> review) {}
