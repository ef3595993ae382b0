package org.problife.kernel.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An immutable list that is the front of an array with room to spare. The first to add to it takes
 * that room, so a loop of additions doesn't copy it each time.
 */
final class Prefix<T> extends AbstractList<T> implements RandomAccess {
  private final Object[] array;
  private final AtomicInteger taken;
  private final int size;

  private Prefix(Object[] array, AtomicInteger taken, int size) {
    this.array = array;
    this.taken = taken;
    this.size = size;
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    int size = Math.addExact(first.size(), second.size());
    Object[] array;
    AtomicInteger taken;
    if (first instanceof Prefix<T> front
        && size <= front.array.length
        && front.taken.compareAndSet(front.size, size)) {
      array = front.array;
      taken = front.taken;
    } else {
      array = first.toArray(new Object[Math.max(size, size + size / 2)]);
      taken = new AtomicInteger(size);
    }
    System.arraycopy(second.toArray(), 0, array, first.size(), second.size());
    return new Prefix<>(array, taken, size);
  }

  @Override
  @SuppressWarnings("unchecked")
  public T get(int index) {
    return (T) array[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }
}
