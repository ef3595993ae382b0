package org.problife.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A value as bytes, so that it travels whichever serializer Spark is set to use. It is unpacked
 * once in each JVM that holds the parcel.
 */
final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private transient @Nullable T value;

  Parcel(T value) {
    var out = new ByteArrayOutputStream();
    try (var objects = new ObjectOutputStream(out)) {
      objects.writeObject(value);
    } catch (NotSerializableException e) {
      throw new IllegalArgumentException(
          "An event or statistic must be Serializable to run on Spark, and "
              + e.getMessage()
              + " isn't. Cast its lambda to (Predicate<Grid> & Serializable), or a statistic's to (ToDoubleFunction<List<Grid>> & Serializable).",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes = out.toByteArray();
  }

  @SuppressWarnings("unchecked")
  synchronized T open() {
    if (value == null) {
      try (var objects = new Unpacker(bytes)) {
        value = (T) objects.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException("The executors need the same jars as the driver.", e);
      }
    }
    return value;
  }

  /** Finds classes where Spark puts the user's jars. */
  private static final class Unpacker extends ObjectInputStream {
    Unpacker(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
      return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
    }
  }
}
