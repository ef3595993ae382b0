package org.problife.kernel.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HaloTest {
  private final Halo.Builder halo = new Halo.Builder();

  @Test
  void copiesJoinOnlyWhereBothTheyAndTheirSourcesAdjoin() {
    halo.copy(0, 1, 5, 2);
    halo.copy(0, 2, 5, 3);
    halo.copy(1, 3, 5, 4);
    halo.copy(1, 5, 5, 5);
    halo.copy(1, 6, 6, 6);
    halo.copy(1, 7, 6, 5);
    assertThat(halo.build().copies()).hasSize(5).startsWith(new Halo.Copy(0, 1, 2, 5, 2));
  }

  @Test
  void coinsJoinOnlyWhereTheyAdjoinAndHaveOneChance() {
    halo.coin(0, 1, 0.5);
    halo.coin(0, 2, 0.5);
    halo.coin(1, 3, 0.5);
    halo.coin(1, 5, 0.5);
    halo.coin(1, 6, 0.25);
    assertThat(halo.build().coins()).hasSize(4).startsWith(new Halo.Coins(0, 1, 2, 0.5));
  }
}
