package org.problife.testing;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * With {@code -Dtries.divisor=N}, runs that fraction of each property. Mutation testing runs each
 * many times.
 */
public final class FewerTries implements AroundPropertyHook {
  private static final int USUAL = 200;
  private static final int FEWEST = 5;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    int tries = context.attributes().tries().orElse(USUAL);
    int divisor = Integer.getInteger("tries.divisor", 1);
    if (divisor > 1 && tries > FEWEST) {
      context.attributes().setTries(Math.max(FEWEST, tries / divisor));
    }
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
