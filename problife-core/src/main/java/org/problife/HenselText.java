package org.problife;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Hensel's letters, which name the arrangements of Moore's neighbours up to turns and mirrors. */
final class HenselText {
  /** A letter and one of its arrangements, up to four neighbours. The rest are their opposites. */
  private static final String EXAMPLES =
      "c1 e2 a3 c5 e10 i24 k12 n36 a11 c37 e26 i7 j14 k50 n13 q38 r25 y49 a15 c165 e90 i29 j58 k51 n39 q54 r27 t57 w46 y53 z60";

  private static final int[] TURN = {2, 4, 7, 1, 6, 0, 3, 5};
  private static final int[] MIRROR = {2, 1, 0, 4, 3, 7, 6, 5};

  /** Each arrangement's letter, or a space if its count has only one. */
  private static final char[] LETTERS = new char[256];

  static {
    Arrays.fill(LETTERS, ' ');
    for (String example : EXAMPLES.split(" ", -1)) {
      int bits = Integer.parseInt(example.substring(1));
      for (int i = 0; i < 8; i++) {
        bits = move(bits, i == 4 ? MIRROR : TURN);
        LETTERS[bits] = example.charAt(0);
        if (Integer.bitCount(bits) < 4) {
          LETTERS[255 - bits] = example.charAt(0);
        }
      }
    }
  }

  private HenselText() {}

  private static int move(int bits, int[] to) {
    int moved = 0;
    for (int i = 0; i < 8; i++) {
      moved |= (bits >> i & 1) << to[i];
    }
    return moved;
  }

  /** The arrangements that a count and its small letters name, such as 2 and {@code -a}. */
  static BitSet arrangements(int count, String letters) {
    var named = new BitSet();
    var known = new BitSet();
    for (int bits = 0; bits < 256; bits++) {
      if (Integer.bitCount(bits) == count) {
        known.set(LETTERS[bits]);
        named.set(
            bits,
            letters.isEmpty() || (letters.indexOf(LETTERS[bits]) >= 0) != letters.startsWith("-"));
      }
    }
    for (char letter : letters.replace("-", "").toCharArray()) {
      if (!known.get(letter)) {
        throw new IllegalArgumentException("Hensel's notation has no " + count + letter + ".");
      }
    }
    return named;
  }

  /** A row of chances as groups, if turns and mirrors make no difference to it. */
  static Optional<String> format(double[] chances) {
    for (int bits = 0; bits < 256; bits++) {
      if (chances[bits] != chances[move(bits, TURN)]
          || chances[bits] != chances[move(bits, MIRROR)]) {
        return Optional.empty();
      }
    }
    Map<Double, String> groups = new LinkedHashMap<>();
    for (int count = 0; count <= 8; count++) {
      var byLetter = new TreeMap<Character, Double>();
      for (int bits = 0; bits < 256; bits++) {
        if (Integer.bitCount(bits) == count) {
          byLetter.put(LETTERS[bits], chances[bits]);
        }
      }
      for (double chance : byLetter.values().stream().filter(p -> p > 0).distinct().toList()) {
        var with = new StringBuilder();
        var without = new StringBuilder();
        byLetter.forEach((letter, p) -> (p == chance ? with : without).append(letter));
        String letters =
            without.isEmpty()
                ? ""
                : with.length() > without.length() + 1 ? "-" + without : with.toString();
        groups.merge(chance, count + letters, String::concat);
      }
    }
    var text = new StringJoiner(",");
    groups.forEach((chance, group) -> text.add(group + RuleFormatter.suffix(chance)));
    return Optional.of(text.toString());
  }
}
