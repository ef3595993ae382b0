package org.problife.testing;

import java.lang.reflect.Method;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/**
 * Shortens mutation testing, and does nothing otherwise. A property gets a quarter of its tries.
 * And as PIT lists the tests by running them all, again for each class that it mutates, that run is
 * cut short.
 */
public final class UnderMutation implements AroundPropertyHook, InvocationInterceptor {
  private static final int USUAL_TRIES = 200;
  private static final int FEWEST_TRIES = 5;

  private static boolean isOnlyListed() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getMethodName)
                    .anyMatch("findTestsForTestClasses"::equals));
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    if (Boolean.getBoolean("mutation")) {
      if (isOnlyListed()) {
        // An aborted property is still listed.
        throw new TestAbortedException();
      }
      int tries = context.attributes().tries().orElse(USUAL_TRIES);
      context.attributes().setTries(Math.max(Math.min(FEWEST_TRIES, tries), tries / 4));
    }
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    if (isOnlyListed()) {
      test.skip();
    } else {
      test.proceed();
    }
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    interceptTestMethod(test, call, context);
  }
}
