package org.problife.models;

/** One layer of the neural automaton: a row of weights for each input, then the biases. */
record DenseLayer(float[][] rows) {
  int outputs() {
    return rows[0].length;
  }

  void apply(float[] in, float[] out) {
    System.arraycopy(rows[in.length], 0, out, 0, out.length);
    for (int i = 0; i < in.length; i++) {
      float value = in[i];
      float[] weights = rows[i];
      for (int k = 0; value != 0 && k < out.length; k++) {
        out[k] += value * weights[k];
      }
    }
  }
}
