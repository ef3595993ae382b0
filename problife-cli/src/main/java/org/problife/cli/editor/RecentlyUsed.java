package org.problife.cli.editor;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map that forgets all but the entries that were used last. */
final class RecentlyUsed<K, V> extends LinkedHashMap<K, V> {
  private static final long serialVersionUID = 1;

  private final int kept;

  RecentlyUsed(int kept) {
    super(2 * kept, 1, true);
    this.kept = kept;
  }

  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return size() > kept;
  }
}
