package ribbit.host.jvm.runtime;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Calls the Java member that a user's primitive names. Of overloads, the best fit is taken. */
public final class Foreign {
  private static final Map<String, List<Member>> FOUND = new HashMap<>();

  private Foreign() {}

  public static Object call(Object[] arguments, String primitive, String code) {
    try {
      if (!FOUND.containsKey(primitive)) {
        FOUND.put(primitive, JavaMembers.find(code, arguments.length));
      }
      Member member = choose(FOUND.get(primitive), arguments);
      List<Object> values = new ArrayList<>();
      for (Class<?> type : JavaMembers.parametersOf(member)) {
        values.add(JavaValues.toJava(arguments[values.size()], type));
      }
      // Java code may print too.
      Output.flush();
      Object receiver = JavaMembers.hasReceiver(member) ? values.remove(0) : null;
      if (member instanceof Constructor<?> constructor) {
        return JavaValues.toScheme(constructor.newInstance(values.toArray()));
      }
      return JavaValues.toScheme(
          member instanceof Field field
              ? field.get(receiver)
              : ((Method) member).invoke(receiver, values.toArray()));
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof Fault fault
          ? fault
          : failure(primitive, e.getCause().toString());
    } catch (IllegalArgumentException e) {
      throw failure(primitive, e.getMessage());
    } catch (ReflectiveOperationException | NullPointerException | LinkageError e) {
      throw failure(primitive, e.toString());
    }
  }

  private static Member choose(List<Member> members, Object[] arguments) {
    Member best = null;
    int bestFit = JavaValues.UNFIT;
    StringJoiner expected = new StringJoiner(" or ");
    for (Member member : members) {
      List<Class<?>> types = JavaMembers.parametersOf(member);
      StringJoiner names = new StringJoiner(", ", "(", ")");
      int fit = 0;
      for (int i = 0; i < arguments.length; i++) {
        fit += JavaValues.fit(arguments[i], types.get(i));
        names.add(types.get(i).getSimpleName());
      }
      expected.add(names.toString());
      if (fit < bestFit) {
        best = member;
        bestFit = fit;
      }
    }
    if (best == null) {
      throw new IllegalArgumentException("expected arguments that Java takes as " + expected);
    }
    return best;
  }

  private static Fault failure(String primitive, String cause) {
    return Fault.foreign(primitive + ": " + cause.replace('\n', ' '));
  }
}
