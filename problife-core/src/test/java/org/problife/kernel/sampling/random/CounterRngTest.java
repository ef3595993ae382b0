package org.problife.kernel.sampling.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CounterRngTest {
  @Test
  void theGeneratorIsTheJdksSplitMix() {
    var jdk = new SplittableRandom(7);
    for (int n = 1; n < 100; n++) {
      assertThat(CounterRng.mix(7 + n * CounterRng.COLUMN)).isEqualTo(jdk.nextLong());
    }
  }

  @Property(seed = "1")
  void digitsAreTheFirst64OfTheChance(@ForAll Random random) {
    double chance = Math.scalb(random.nextDouble(), -random.nextInt(70));
    var scale = new BigDecimal(BigInteger.ONE.shiftLeft(64));
    assertThat(CounterRng.digits(chance))
        .isEqualTo(new BigDecimal(chance).multiply(scale).longValue());
  }

  /** No count of trials could show the 28th digit, so this finds a lane that stops there. */
  @Test
  void aLaneThatGoesDeepTakesThatDigit() {
    long counter = 0;
    int depth = 0;
    while (depth < 28) {
      counter += CounterRng.COLUMN;
      depth = 0;
      for (long lanes = -1; lanes != 0; depth++) {
        lanes &= ~CounterRng.mix(counter + depth * CounterRng.LEVEL);
      }
    }
    double chance = Math.scalb(1.0, -depth);
    long[] heads =
        new BernoulliSampler(new ChanceCircuit(1, i -> chance), new long[1])
            .draw(new long[1][1], counter, 1);

    assertThat(Long.bitCount(heads[0])).isOne();
    assertThat(CounterRng.toss(chance / 2, counter, -1)).isZero();
  }

  @Property(seed = "2")
  void aLotteryTossesEachLanesOwnChance(@ForAll Random random) {
    int inputs = 1 + random.nextInt(6);
    double share = random.nextDouble();
    double[] chances = new double[1 << inputs];
    Arrays.setAll(
        chances, i -> random.nextDouble() < share ? random.nextDouble() : random.nextInt(2));
    long[] places = random.longs(1 + random.nextInt(100)).toArray();
    long[][] planes = new long[inputs][];
    Arrays.setAll(planes, i -> random.longs(places.length).toArray());

    long[] heads =
        new BernoulliSampler(new ChanceCircuit(inputs, i -> chances[i]), places)
            .draw(planes, 9, places.length);

    long[] expected = new long[places.length];
    for (int word = 0; word < places.length; word++) {
      for (int lane = 0; lane < 64; lane++) {
        int index = 0;
        for (int bit = 0; bit < inputs; bit++) {
          index += (planes[bit][word] >>> lane & 1) == 1 ? 1 << bit : 0;
        }
        expected[word] |= CounterRng.toss(chances[index], places[word] + 9, 1L << lane);
      }
    }
    assertThat(Arrays.copyOf(heads, places.length)).isEqualTo(expected);
  }
}
