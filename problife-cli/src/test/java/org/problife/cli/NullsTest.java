package org.problife.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.problife.Boundary;
import org.problife.Grid;
import org.problife.Neighbourhood;
import org.problife.NeighbourhoodProvider;
import org.problife.ProbLife;
import org.problife.Ruleset;
import org.problife.Stepper;
import org.problife.Until;
import org.problife.inference.Inference;
import org.problife.io.Picture;
import org.problife.io.Plot;
import org.problife.io.ProbLogProgram;
import org.problife.io.Report;
import org.problife.io.Snapshot;
import org.problife.io.Style;
import org.problife.models.Adachi;
import org.problife.models.Infection;
import org.problife.models.SmoothLife;
import org.problife.sampling.Fit;
import org.problife.sampling.Sampler;
import org.problife.sampling.Sweep;

/** Passes null for each argument of each public method of the libraries in turn. */
class NullsTest {
  private static final Grid GRID = Grid.parse("OO\nO.");
  private static final Ruleset RULES = Ruleset.parse("problife");
  private static final Stepper STEPPER = RULES.stepper();
  private static final Sampler SAMPLER = Sampler.of(STEPPER, 1);

  @TempDir Path folder;

  private List<Object> samples() {
    return List.of(
        GRID,
        RULES,
        STEPPER,
        SAMPLER,
        "a",
        1,
        1L,
        1.0,
        true,
        List.of(GRID, GRID),
        Duration.ofSeconds(1),
        folder.resolve("out.csv"),
        new ByteArrayInputStream(new byte[] {'1'}),
        OutputStream.nullOutputStream(),
        Grid.builder(1, 2, 2),
        ProbLife.rules(),
        Neighbourhood.moore(),
        Boundary.torus(),
        Until.steady(0),
        SAMPLER.ensemble(GRID, 1),
        SAMPLER.estimate(GRID, 1, 2),
        Sweep.of(at -> STEPPER, GRID),
        Fit.of(Neighbourhood.moore(), Boundary.dead(), List.of(GRID, GRID)),
        Inference.of(STEPPER, GRID),
        Snapshot.of(GRID),
        Style.plain(),
        Picture.of(GRID),
        Plot.ofPopulation(),
        Report.ofPopulation(1),
        ProbLogProgram.of(STEPPER, GRID, 1),
        Infection.standard(),
        Adachi.of(1, Boundary.dead()),
        SmoothLife.glider(Boundary.dead()));
  }

  private Object sample(Class<?> type) {
    Class<?> boxed =
        type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0).getClass() : type;
    for (Object sample : samples()) {
      if (boxed.isInstance(sample)) {
        return sample;
      }
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), 1);
      Array.set(array, 0, sample(type.getComponentType()));
      return array;
    } else if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    return type.isInterface() && !type.isSealed()
        ? Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, given) ->
                method.isDefault() && type == NeighbourhoodProvider.class
                    ? InvocationHandler.invokeDefault(proxy, method, given)
                    : null)
        : null;
  }

  @Test
  void aNullIsRefusedByItsName() throws ReflectiveOperationException {
    var methods = new ArrayList<Method>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.problife")) {
      if (type.getPackageName().matches("org.problife(.(sampling|inference|design|io|models))?")
          && Modifier.isPublic(type.reflect().getModifiers())) {
        methods.addAll(List.of(type.reflect().getDeclaredMethods()));
      }
    }
    var unnamed = new TreeSet<String>();
    int tried = 0;
    for (Method method : methods) {
      boolean free = Modifier.isStatic(method.getModifiers());
      Object receiver = free ? null : sample(method.getDeclaringClass());
      if (!Modifier.isPublic(method.getModifiers())
          || Modifier.isAbstract(method.getModifiers())
          || method.getName().matches("equals|valueOf")
          || (!free && receiver == null)) {
        continue;
      }
      for (int i = 0; i < method.getParameterCount(); i++) {
        String name = method.getParameters()[i].getName();
        if (!method.getParameterTypes()[i].isPrimitive()) {
          tried++;
          if (!complaint(method, receiver, i).matches(name + "|.*\"" + name + "\" is null")) {
            unnamed.add(method + ": " + name);
          }
        }
      }
    }
    assertThat(tried).isGreaterThan(100);
    assertThat(unnamed).isEmpty();
  }

  private String complaint(Method method, Object receiver, int missing)
      throws IllegalAccessException {
    Object[] arguments = Arrays.stream(method.getParameterTypes()).map(this::sample).toArray();
    arguments[missing] = null;
    try {
      method.invoke(receiver, arguments);
      return "";
    } catch (InvocationTargetException e) {
      return e.getCause() instanceof NullPointerException ? "" + e.getCause().getMessage() : "";
    }
  }
}
